package dev.wizardkit.forms.drafts;

/**
 * What one {@link WizardSessions#sweep()} did. Drafts that another node reached first are not
 * counted.
 *
 * @param fired timers that fired
 * @param expired drafts that were cleared of their answers and files
 * @param removed finished and expired runs that are no longer remembered
 * @param failed drafts that could not be dealt with; each is logged, and met again by the next
 *     sweep
 */
public record Sweep(long fired, long expired, long removed, long failed) {}
