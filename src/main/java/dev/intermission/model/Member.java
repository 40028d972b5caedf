package dev.intermission.model;

import java.util.Comparator;

/** One person: a crew entry, and their number in it. */
public record Member(String crew, int member) {

    public static final Comparator<Member> ORDER =
            Comparator.comparing(Member::crew).thenComparingInt(Member::member);

    /** Such as "fitter 2". */
    public String label() {
        return crew + " " + member;
    }
}
