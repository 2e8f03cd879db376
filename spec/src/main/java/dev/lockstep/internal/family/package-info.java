/** What a family of collections must supply. Each family has a package below this one. */
@NullMarked
package dev.lockstep.internal.family;

import org.jspecify.annotations.NullMarked;
