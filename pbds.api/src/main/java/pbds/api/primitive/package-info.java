/**
 * Containers of {@code int}, {@code long} and {@code double} that do not box. Every value of the type is a legal key:
 * none stands for "missing". Their iterators fail fast and support removal. Two maps, or two sets, of one interface are
 * equal when their contents are.
 */
@NullMarked
package pbds.api.primitive;

import org.jspecify.annotations.NullMarked;
