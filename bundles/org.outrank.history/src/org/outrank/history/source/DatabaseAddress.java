package org.outrank.history.source;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;

/**
 * Where a PostgreSQL database is and who signs in. The URL is taken apart here, so that the driver, which logs URLs,
 * gets one without a password, and so that {@link #toString} can be shown and stored.
 */
final class DatabaseAddress {
    private static final String HOST = "(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::\\d{1,5})?";
    private static final String SETTING = "\\w+=[^&]*";
    /** Credentials before the host are tried last, and reach to the last @ that a host follows. */
    private static final Pattern URL = Pattern.compile(
            "(?:jdbc:)?postgres(?:ql)?:(?://(?:(?<user>[^:@]*)(?::(?<password>.*))?@)??(?<hosts>" + HOST + "(?:,"
                    + HOST + ")*)(?:/|(?=\\?|$)))?(?<database>[^?@;&=/:]*)(?:\\?(?<settings>" + SETTING + "(?:&"
                    + SETTING + ")*))?",
            Pattern.CASE_INSENSITIVE);

    private static final Set<String> HARMLESS =
            Set.of("user", "currentSchema", "ssl", "sslmode", "sslcert", "sslkey", "sslrootcert", "connectTimeout");

    private final String url;
    private final Map<String, String> settings = new LinkedHashMap<>();

    /** A user or password that is not empty takes the place of the one in the URL. */
    DatabaseAddress(String typed, String user, String password) {
        Matcher parts = URL.matcher(typed.strip());
        if (!parts.matches()) {
            throw new InputException("The database address cannot be read. Write jdbc:sqlite:FILE or"
                    + " jdbc:postgresql://HOST:PORT/DATABASE, with any settings as ?NAME=VALUE&NAME=VALUE.");
        }
        String hosts = parts.group("hosts");
        url = "jdbc:postgresql:" + (hosts == null ? "" : "//" + hosts + "/") + parts.group("database");
        putEncoded("user", parts.group("user"));
        putEncoded("password", parts.group("password"));
        String query = parts.group("settings");
        for (String setting : query == null ? new String[0] : query.split("&")) {
            String[] sides = setting.split("=", 2);
            putEncoded(sides[0].equalsIgnoreCase("password") ? "password" : sides[0], sides[1]);
        }
        if (!user.isEmpty()) {
            settings.put("user", user);
        }
        if (!password.isEmpty()) {
            settings.put("password", password);
        }
    }

    /** Host and database alone. */
    String url() {
        return url;
    }

    Map<String, String> settings() {
        return Map.copyOf(settings);
    }

    /** The text with stars for each password that stands in it. */
    String conceal(String text) {
        String result = text;
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            if (isSecret(setting.getKey()) && !setting.getValue().isEmpty()) {
                result = result.replaceAll("(?<!\\w)" + Pattern.quote(setting.getValue()) + "(?!\\w)", "***");
            }
        }
        return result;
    }

    /** The URL with the settings that are known to be no secret. */
    @Override
    public String toString() {
        String shown = settings.entrySet().stream()
                .filter(setting -> HARMLESS.contains(setting.getKey()))
                .map(setting -> setting.getKey() + "=" + URLEncoder.encode(setting.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
        return shown.isEmpty() ? url : url + "?" + shown;
    }

    private static boolean isSecret(String key) {
        return key.toLowerCase(Locale.ROOT).contains("password");
    }

    private void putEncoded(String key, @Nullable String value) {
        if (value != null) {
            // A plus, or a percent sign that starts no escape, is far likelier part of a password than an encoding.
            String escaped = value.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
            settings.put(key, URLDecoder.decode(escaped, StandardCharsets.UTF_8));
        }
    }
}
