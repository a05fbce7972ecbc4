/** The editor's page of instances, with a tab for each table. */
@NullMarked
package org.outrank.ui.pages.instance;

import org.jspecify.annotations.NullMarked;
