/**
 * Tests that a plug-in inherits. Extend the class for its interface in a JUnit 5 test, and return the plug-in from the one
 * abstract method. Each tries many seeded instances, smallest first, against a brute-force oracle; a failure names the
 * broken rule and prints the instance. They need JUnit 5 and {@code labelcut-api}, and nothing else.
 */
@NullMarked
package org.labelcut.api.contract;

import org.jspecify.annotations.NullMarked;
