/** The Maven plugin: it turns a build into arguments of the command, which runs in another JVM. */
@NullMarked
package dev.lockstep.maven;

import org.jspecify.annotations.NullMarked;
