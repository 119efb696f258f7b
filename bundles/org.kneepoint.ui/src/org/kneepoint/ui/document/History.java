package org.kneepoint.ui.document;

import java.util.Optional;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;

/** Every edit of a design, on EMF's command stack. An edit is plain code, and what it changed is recorded. */
public final class History {
    private final Design design;
    private final Runnable changed;
    private final BasicCommandStack stack = new BasicCommandStack();
    private String xml;
    private @Nullable Object gesture;

    /** Calls {@code changed} after each edit, undo and redo. */
    public History(Design design, Runnable changed) {
        this.design = design;
        this.changed = changed;
        xml = DesignFile.toXml(design);
    }

    /** Returns the design as it would be saved now. */
    public String xml() {
        return xml;
    }

    /** Makes one step to undo, unless nothing changes. If the edit throws, the design is left as it was. */
    public void edit(String label, Runnable edit) {
        edit(label, new Object(), edit);
    }

    /** Does the same, but in place of the step before if that has the same gesture, as each key of a typed value has. */
    public void edit(String label, Object ofGesture, Runnable edit) {
        boolean replaces = ofGesture.equals(gesture);
        if (replaces) {
            stack.undo();
            xml = DesignFile.toXml(design);
        }
        gesture = null;
        ChangeRecorder recorder = new ChangeRecorder(design);
        String after = xml;
        try {
            edit.run();
            after = DesignFile.toXml(design);
        } finally {
            ChangeDescription changes = recorder.endRecording();
            if (after.equals(xml)) {
                // Equal parts may have taken the place of those that earlier steps refer to.
                changes.apply();
            } else {
                stack.execute(new Step(label, changes));
                xml = after;
                gesture = ofGesture;
            }
            if (replaces || gesture != null) {
                changed.run();
            }
        }
    }

    /** Makes the next edit a step of its own. */
    public void endGesture() {
        gesture = null;
    }

    /** Returns the label of the step that undo would take back. */
    public Optional<String> undoLabel() {
        return Optional.ofNullable(stack.getUndoCommand()).map(Command::getLabel);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(stack.getRedoCommand()).map(Command::getLabel);
    }

    public void undo() {
        stack.undo();
        moved();
    }

    public void redo() {
        stack.redo();
        moved();
    }

    private void moved() {
        gesture = null;
        xml = DesignFile.toXml(design);
        changed.run();
    }

    /** An edit that has been made already. */
    private static final class Step extends AbstractCommand {
        private final ChangeDescription changes;

        Step(String label, ChangeDescription changes) {
            super(label);
            this.changes = changes;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            // The recorder watched it happen.
        }

        @Override
        public void undo() {
            changes.applyAndReverse();
        }

        @Override
        public void redo() {
            changes.applyAndReverse();
        }
    }
}
