package dev.intermission.model;

/** One person: a crew entry, and their number in it. */
public record Member(String crew, int member) {

    /** Such as "fitter 2". */
    public String label() {
        return crew + " " + member;
    }
}
