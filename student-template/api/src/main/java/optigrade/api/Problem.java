package optigrade.api;

import java.util.List;

/** Minimise the objective subject to every equality c(x) = 0 and every inequality h(x) ≤ 0. */
public record Problem(
    SmoothFunction objective, List<SmoothFunction> equalities, List<SmoothFunction> inequalities) {}
