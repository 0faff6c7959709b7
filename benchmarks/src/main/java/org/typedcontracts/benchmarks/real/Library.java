package org.typedcontracts.benchmarks.real;

import java.util.List;

/**
 * A published library, and how to exercise it.
 *
 * @param dependencies every jar that the sources or the driver need, since none is resolved
 *     transitively: a test library would bring the published classes in beside the marked ones
 * @param driverFolders the folders under {@code src/real} that hold the driver's sources
 * @param driver the main class that is timed
 */
record Library(
    String name,
    Artifact sources,
    List<Artifact> dependencies,
    List<String> driverFolders,
    String driver,
    ClauseTable clauses) {}
