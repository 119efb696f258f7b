/** The schematic on screen, and what mouse and keyboard do to it. */
@NonNullByDefault
package org.kneepoint.ui.editor.canvas;

import org.eclipse.jdt.annotation.NonNullByDefault;
