package org.gusset.io.internal.drawing.canvas;

import java.util.List;
import java.util.stream.Stream;

/**
 * One finished drawing.
 *
 * @param name a word or two for a file name; it may hold a user's text
 * @param notes sentences that say how to read it
 * @param isOnPlan whether the members lie where the plan puts them, so that a pointer can find them
 * @param members those that it singles out, where it does not show them all
 */
public record Drawing(
        String name, String title, List<String> notes, Picture picture, boolean isOnPlan, List<Integer> members) {

    public static Drawing of(String name, String title, List<String> notes, Sheet sheet) {
        Drawing drawing = new Drawing(name, title, notes, sheet.finish(), false, List.of());
        int omitted = drawing.picture.omittedLabels();
        return omitted == 0
                ? drawing
                : drawing.noting(
                        (omitted == 1 ? "One label is" : omitted + " labels are") + " left out for want of room.");
    }

    public Drawing noting(String sentence) {
        return new Drawing(
                name, title, Stream.concat(notes.stream(), Stream.of(sentence)).toList(), picture, isOnPlan, members);
    }

    public Drawing onPlan() {
        return singlingOut(List.of());
    }

    public Drawing singlingOut(List<Integer> shown) {
        return new Drawing(name, title, notes, picture, true, shown);
    }
}
