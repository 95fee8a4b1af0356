package dev.hotsauce.dashboard.form;

import java.util.List;

/**
 * A field as a template draws it.
 *
 * @param kind the name of its {@link Field.Kind} in lower case, {@code row}, or {@code packed} for rows that travel as JSON
 * @param reshapes whether another choice changes the form
 * @param storedEmpty it holds an empty text, which can mean something else than none
 */
public record Input(
        String id,
        String name,
        String kind,
        String label,
        String help,
        String error,
        String value,
        boolean storedEmpty,
        boolean reshapes,
        List<Choice> choices,
        List<Input> parts) {
    public record Choice(String value, String label, boolean chosen) {}
}
