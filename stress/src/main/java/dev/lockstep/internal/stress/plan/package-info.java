/**
 * What both engines need before they race: the subject in a fork, and scenarios that it can run.
 */
@NullMarked
package dev.lockstep.internal.stress.plan;

import org.jspecify.annotations.NullMarked;
