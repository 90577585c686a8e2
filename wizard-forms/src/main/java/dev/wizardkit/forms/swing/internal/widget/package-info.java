/**
 * Plain Swing parts that know nothing of a session: layouts, labels, buttons, colours and access
 * keys. It touches no other package of the view.
 */
@NullMarked
package dev.wizardkit.forms.swing.internal.widget;

import org.jspecify.annotations.NullMarked;
