/** What all modules share: how they find their own services, and marks on graphs. It is not API. */
@NullMarked
package org.labelcut.api.internal.services;

import org.jspecify.annotations.NullMarked;
