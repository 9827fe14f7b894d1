/**
 * The weighted minimum label s-t cut: describe a {@link org.labelcut.api.Problem}, hand it to
 * {@link org.labelcut.api.LabelCut}, and read the {@link org.labelcut.api.Result}.
 *
 * <p>Unless a type says otherwise, it is immutable and safe to share between threads, its builder belongs to one
 * thread, and arrays and collections are copied on the way in and cannot be changed on the way out. An object
 * is equal only to itself unless its type says more, and the text of {@code toString} is for people.
 */
@NullMarked
package org.labelcut.api;

import org.jspecify.annotations.NullMarked;
