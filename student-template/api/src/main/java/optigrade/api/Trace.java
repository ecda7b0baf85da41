package optigrade.api;

import java.util.List;
import org.ejml.simple.SimpleMatrix;

/** The points that a loop visited, starting with x0, and why it ended. */
public record Trace(List<SimpleMatrix> points, Status status) {}
