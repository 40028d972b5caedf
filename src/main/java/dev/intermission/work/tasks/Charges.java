package dev.intermission.work.tasks;

/**
 * The prices that a task was planned at.
 *
 * @param setup with {@code callOut}, what its asset and its person cost once in the break, however many tasks they have
 */
public record Charges(double action, double part, double labour, double setup, double callOut) {
    public double ofTask() {
        return action + part + labour;
    }
}
