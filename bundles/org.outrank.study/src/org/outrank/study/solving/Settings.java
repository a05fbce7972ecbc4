package org.outrank.study.solving;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Setting;

/** A solver's own settings, between the model and the engines. */
public final class Settings {
    private Settings() {}

    public static Map<String, Double> read(List<Setting> settings) {
        return settings.stream().collect(Collectors.toMap(Setting::getKey, Setting::getValue, (first, last) -> last));
    }

    public static void add(List<Setting> settings, Map<String, Double> values) {
        values.forEach((key, value) -> {
            Setting setting = OutrankFactory.eINSTANCE.createSetting();
            setting.setKey(key);
            setting.setValue(value);
            settings.add(setting);
        });
    }
}
