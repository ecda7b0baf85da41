package optigrade.api;

/** What the second-order conditions say about a point. */
public enum PointKind {
  /** The Lagrangian curves upward along every tangent direction. */
  MINIMUM,
  /** It curves downward along every tangent direction. */
  MAXIMUM,
  /** It curves upward along one tangent direction and downward along another. */
  SADDLE,
  /** It is flat along a tangent direction, and is no saddle. */
  INCONCLUSIVE,
  /** The constraints leave no tangent direction. */
  ISOLATED,
  /** The first-order conditions do not hold. */
  NOT_STATIONARY
}
