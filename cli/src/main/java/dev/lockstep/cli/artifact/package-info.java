/** Finds jars by their Maven coordinates. */
@NullMarked
package dev.lockstep.cli.artifact;

import org.jspecify.annotations.NullMarked;
