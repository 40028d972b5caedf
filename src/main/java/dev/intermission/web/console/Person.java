package dev.intermission.web.console;

import java.util.Comparator;

/** One member of a crew entry. */
record Person(String crew, int member) {
    static final Comparator<Person> ORDER = Comparator.comparing(Person::crew).thenComparingInt(Person::member);
}
