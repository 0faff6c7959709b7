package org.typedcontracts.benchmarks.real;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A published library, and how to exercise it.
 *
 * @param dependencies every jar that the sources or the driver need, since none is resolved
 *     transitively: a test library would bring the published classes in beside the marked ones
 * @param driverFolders the folders under {@code src/real} that hold the driver's sources
 * @param driver the main class that is timed
 * @param collectionsIn the package to weave for contracts-jdk; null if that is not measured
 */
record Library(
    String name,
    Artifact sources,
    List<Artifact> dependencies,
    List<String> driverFolders,
    String driver,
    @Nullable String collectionsIn,
    ClauseTable clauses) {}
