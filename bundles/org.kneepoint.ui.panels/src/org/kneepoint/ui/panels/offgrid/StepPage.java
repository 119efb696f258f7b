package org.kneepoint.ui.panels.offgrid;

/** The controls of one step of the wizard. */
interface StepPage {
    /** Shows the answers as they now are. */
    void update();

    /** Gives the focus to the question of some id, or else to where one begins. */
    void setFocus(String id);
}
