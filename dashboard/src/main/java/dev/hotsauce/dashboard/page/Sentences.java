package dev.hotsauce.dashboard.page;

/** The API words its reasons to follow a field's name. */
public final class Sentences {
    private Sentences() {}

    public static String of(String reason) {
        if (reason.isEmpty()) {
            return reason;
        }
        String opened = reason.matches("\\w+-service .*")
                ? reason
                : Character.toUpperCase(reason.charAt(0)) + reason.substring(1);
        return opened.endsWith(".") ? opened : opened + ".";
    }

    public static String count(long number, String thing) {
        return Formats.grouped(number) + " " + thing + (number == 1 ? "" : "s");
    }

    /** In the largest unit that fits exactly. */
    public static String span(long seconds) {
        if (seconds > 0 && seconds % 3_600 == 0) {
            return seconds / 3_600 + " h";
        }
        return seconds > 0 && seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s";
    }
}
