package optigrade.runner.protocol;

import java.util.List;

/**
 * An object whose methods each take a vector, cut it in two, and return what another object makes
 * of that. An interpreter that holds the other object can then do without this one, and without
 * four messages for each call.
 */
public interface Forwarding {
  /**
   * Where a call goes.
   *
   * @param before the arguments before the two parts of the vector
   * @param cut the length of the first part
   */
  record Route(Object target, String method, List<Object> before, int cut) {}

  Route route(String method);
}
