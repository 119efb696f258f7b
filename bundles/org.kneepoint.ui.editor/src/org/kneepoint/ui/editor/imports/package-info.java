/** Brings users' tables into a design, through one dialog that shows how each is read. */
@NonNullByDefault
package org.kneepoint.ui.editor.imports;

import org.eclipse.jdt.annotation.NonNullByDefault;
