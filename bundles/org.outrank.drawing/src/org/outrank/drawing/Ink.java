package org.outrank.drawing;

/** The product's colours, each with a form for the light and for the dark theme. Colour alone never tells anything. */
public enum Ink {
    PAPER(0xFFFFFF, 0x232629),
    PANEL(0xF1F4F7, 0x31363B),
    GRID(0xD9DEE4, 0x474D54),
    MUTED(0x5F6975, 0xA9B2BC),
    TEXT(0x1C232B, 0xE9ECEF),
    BLUE(0x0B62A8, 0x6CB6F5),
    GREEN(0x0B7A53, 0x55CFA0),
    ORANGE(0xB45A00, 0xF5A650),
    PURPLE(0x8446A8, 0xCD9BEB),
    RED(0xBF2B2B, 0xFF8A80),
    GOLD(0x8F6A00, 0xF2CB52),
    PALE_BLUE(0xDCECFA, 0x24425C),
    PALE_GREEN(0xDAF2E7, 0x21493B),
    PALE_ORANGE(0xFDE8D0, 0x583D1E),
    PALE_PURPLE(0xEEE1F6, 0x463356),
    PALE_RED(0xFBE0DE, 0x5A2E2C),
    PALE_GOLD(0xFFF3C9, 0x524618),
    // Fills that tell kinds of things apart, under TEXT. None is red, which warns.
    KIND_BLUE(0x9CC7F0, 0x2B5F94),
    KIND_ORANGE(0xFFC58A, 0x94530F),
    KIND_GREEN(0xA5DBA0, 0x2F6B35),
    KIND_PURPLE(0xC9B3EE, 0x6246A3),
    KIND_YELLOW(0xF7EC86, 0x706B0E),
    KIND_TEAL(0x6FD3CB, 0x0F6F70),
    KIND_PINK(0xF7BEE3, 0x8F3A7C),
    KIND_BROWN(0xC7AA8E, 0x5C4433),
    KIND_SKY(0xD5F3FC, 0x1B3560),
    KIND_SLATE(0xA3AFBE, 0x5A6578);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** As 0xRRGGBB. */
    public int rgb(boolean darkTheme) {
        return darkTheme ? dark : light;
    }

    /** As "#rrggbb", for paper. */
    public String css() {
        return "#%06x".formatted(light);
    }
}
