// Generated from ../dtcg by `./make tokens`.

/// A constant for every token. Each prints as its `var(…)`, for use in a style sheet.
pub mod token {
    use crate::*;

    /// `--bw-color-white`, by default `#ffffff`.
    pub const COLOR_WHITE: Token<Color> = Token::new("--bw-color-white", "var(--bw-color-white)");
    /// `--bw-color-black`, by default `#000000`.
    pub const COLOR_BLACK: Token<Color> = Token::new("--bw-color-black", "var(--bw-color-black)");
    /// `--bw-color-transparent`, by default `#00000000`.
    pub const COLOR_TRANSPARENT: Token<Color> = Token::new("--bw-color-transparent", "var(--bw-color-transparent)");
    /// `--bw-color-scrim`, by default `rgb(8 10 16 / 0.56)`.
    pub const COLOR_SCRIM: Token<Color> = Token::new("--bw-color-scrim", "var(--bw-color-scrim)");
    /// `--bw-color-gray-50`, by default `#f9fafb`.
    pub const COLOR_GRAY_50: Token<Color> = Token::new("--bw-color-gray-50", "var(--bw-color-gray-50)");
    /// `--bw-color-gray-100`, by default `#f1f2f5`.
    pub const COLOR_GRAY_100: Token<Color> = Token::new("--bw-color-gray-100", "var(--bw-color-gray-100)");
    /// `--bw-color-gray-200`, by default `#e3e5ea`.
    pub const COLOR_GRAY_200: Token<Color> = Token::new("--bw-color-gray-200", "var(--bw-color-gray-200)");
    /// `--bw-color-gray-300`, by default `#d0d3dc`.
    pub const COLOR_GRAY_300: Token<Color> = Token::new("--bw-color-gray-300", "var(--bw-color-gray-300)");
    /// `--bw-color-gray-400`, by default `#9fa4b1`.
    pub const COLOR_GRAY_400: Token<Color> = Token::new("--bw-color-gray-400", "var(--bw-color-gray-400)");
    /// `--bw-color-gray-500`, by default `#7a808e`.
    pub const COLOR_GRAY_500: Token<Color> = Token::new("--bw-color-gray-500", "var(--bw-color-gray-500)");
    /// `--bw-color-gray-600`, by default `#585d6a`.
    pub const COLOR_GRAY_600: Token<Color> = Token::new("--bw-color-gray-600", "var(--bw-color-gray-600)");
    /// `--bw-color-gray-700`, by default `#3b404b`.
    pub const COLOR_GRAY_700: Token<Color> = Token::new("--bw-color-gray-700", "var(--bw-color-gray-700)");
    /// `--bw-color-gray-800`, by default `#252932`.
    pub const COLOR_GRAY_800: Token<Color> = Token::new("--bw-color-gray-800", "var(--bw-color-gray-800)");
    /// `--bw-color-gray-900`, by default `#181b22`.
    pub const COLOR_GRAY_900: Token<Color> = Token::new("--bw-color-gray-900", "var(--bw-color-gray-900)");
    /// `--bw-color-gray-950`, by default `#0e1016`.
    pub const COLOR_GRAY_950: Token<Color> = Token::new("--bw-color-gray-950", "var(--bw-color-gray-950)");
    /// `--bw-color-brand-50`, by default `#f4f6ff`.
    pub const COLOR_BRAND_50: Token<Color> = Token::new("--bw-color-brand-50", "var(--bw-color-brand-50)");
    /// `--bw-color-brand-100`, by default `#e7ecff`.
    pub const COLOR_BRAND_100: Token<Color> = Token::new("--bw-color-brand-100", "var(--bw-color-brand-100)");
    /// `--bw-color-brand-200`, by default `#d0dbfe`.
    pub const COLOR_BRAND_200: Token<Color> = Token::new("--bw-color-brand-200", "var(--bw-color-brand-200)");
    /// `--bw-color-brand-300`, by default `#b0c1fe`.
    pub const COLOR_BRAND_300: Token<Color> = Token::new("--bw-color-brand-300", "var(--bw-color-brand-300)");
    /// `--bw-color-brand-400`, by default `#879fff`.
    pub const COLOR_BRAND_400: Token<Color> = Token::new("--bw-color-brand-400", "var(--bw-color-brand-400)");
    /// `--bw-color-brand-500`, by default `#6077f8`.
    pub const COLOR_BRAND_500: Token<Color> = Token::new("--bw-color-brand-500", "var(--bw-color-brand-500)");
    /// `--bw-color-brand-600`, by default `#4454df`.
    pub const COLOR_BRAND_600: Token<Color> = Token::new("--bw-color-brand-600", "var(--bw-color-brand-600)");
    /// `--bw-color-brand-700`, by default `#3742bf`.
    pub const COLOR_BRAND_700: Token<Color> = Token::new("--bw-color-brand-700", "var(--bw-color-brand-700)");
    /// `--bw-color-brand-800`, by default `#2b3698`.
    pub const COLOR_BRAND_800: Token<Color> = Token::new("--bw-color-brand-800", "var(--bw-color-brand-800)");
    /// `--bw-color-brand-900`, by default `#20296d`.
    pub const COLOR_BRAND_900: Token<Color> = Token::new("--bw-color-brand-900", "var(--bw-color-brand-900)");
    /// `--bw-color-brand-950`, by default `#151d47`.
    pub const COLOR_BRAND_950: Token<Color> = Token::new("--bw-color-brand-950", "var(--bw-color-brand-950)");
    /// `--bw-color-red-50`, by default `#fff4f3`.
    pub const COLOR_RED_50: Token<Color> = Token::new("--bw-color-red-50", "var(--bw-color-red-50)");
    /// `--bw-color-red-100`, by default `#ffe6e4`.
    pub const COLOR_RED_100: Token<Color> = Token::new("--bw-color-red-100", "var(--bw-color-red-100)");
    /// `--bw-color-red-200`, by default `#ffcfcb`.
    pub const COLOR_RED_200: Token<Color> = Token::new("--bw-color-red-200", "var(--bw-color-red-200)");
    /// `--bw-color-red-300`, by default `#fcaca5`.
    pub const COLOR_RED_300: Token<Color> = Token::new("--bw-color-red-300", "var(--bw-color-red-300)");
    /// `--bw-color-red-400`, by default `#f37f77`.
    pub const COLOR_RED_400: Token<Color> = Token::new("--bw-color-red-400", "var(--bw-color-red-400)");
    /// `--bw-color-red-500`, by default `#df4c4a`.
    pub const COLOR_RED_500: Token<Color> = Token::new("--bw-color-red-500", "var(--bw-color-red-500)");
    /// `--bw-color-red-600`, by default `#c21725`.
    pub const COLOR_RED_600: Token<Color> = Token::new("--bw-color-red-600", "var(--bw-color-red-600)");
    /// `--bw-color-red-700`, by default `#a50118`.
    pub const COLOR_RED_700: Token<Color> = Token::new("--bw-color-red-700", "var(--bw-color-red-700)");
    /// `--bw-color-red-800`, by default `#840915`.
    pub const COLOR_RED_800: Token<Color> = Token::new("--bw-color-red-800", "var(--bw-color-red-800)");
    /// `--bw-color-red-900`, by default `#601012`.
    pub const COLOR_RED_900: Token<Color> = Token::new("--bw-color-red-900", "var(--bw-color-red-900)");
    /// `--bw-color-red-950`, by default `#3f0e0e`.
    pub const COLOR_RED_950: Token<Color> = Token::new("--bw-color-red-950", "var(--bw-color-red-950)");
    /// `--bw-color-amber-50`, by default `#fcf6ef`.
    pub const COLOR_AMBER_50: Token<Color> = Token::new("--bw-color-amber-50", "var(--bw-color-amber-50)");
    /// `--bw-color-amber-100`, by default `#f8eadc`.
    pub const COLOR_AMBER_100: Token<Color> = Token::new("--bw-color-amber-100", "var(--bw-color-amber-100)");
    /// `--bw-color-amber-200`, by default `#f1d8bd`.
    pub const COLOR_AMBER_200: Token<Color> = Token::new("--bw-color-amber-200", "var(--bw-color-amber-200)");
    /// `--bw-color-amber-300`, by default `#e6bb8e`.
    pub const COLOR_AMBER_300: Token<Color> = Token::new("--bw-color-amber-300", "var(--bw-color-amber-300)");
    /// `--bw-color-amber-400`, by default `#d69850`.
    pub const COLOR_AMBER_400: Token<Color> = Token::new("--bw-color-amber-400", "var(--bw-color-amber-400)");
    /// `--bw-color-amber-500`, by default `#ba7403`.
    pub const COLOR_AMBER_500: Token<Color> = Token::new("--bw-color-amber-500", "var(--bw-color-amber-500)");
    /// `--bw-color-amber-600`, by default `#935a00`.
    pub const COLOR_AMBER_600: Token<Color> = Token::new("--bw-color-amber-600", "var(--bw-color-amber-600)");
    /// `--bw-color-amber-700`, by default `#7a4a01`.
    pub const COLOR_AMBER_700: Token<Color> = Token::new("--bw-color-amber-700", "var(--bw-color-amber-700)");
    /// `--bw-color-amber-800`, by default `#623b00`.
    pub const COLOR_AMBER_800: Token<Color> = Token::new("--bw-color-amber-800", "var(--bw-color-amber-800)");
    /// `--bw-color-amber-900`, by default `#4a2b01`.
    pub const COLOR_AMBER_900: Token<Color> = Token::new("--bw-color-amber-900", "var(--bw-color-amber-900)");
    /// `--bw-color-amber-950`, by default `#321c00`.
    pub const COLOR_AMBER_950: Token<Color> = Token::new("--bw-color-amber-950", "var(--bw-color-amber-950)");
    /// `--bw-color-green-50`, by default `#f2f9f4`.
    pub const COLOR_GREEN_50: Token<Color> = Token::new("--bw-color-green-50", "var(--bw-color-green-50)");
    /// `--bw-color-green-100`, by default `#e2f2e6`.
    pub const COLOR_GREEN_100: Token<Color> = Token::new("--bw-color-green-100", "var(--bw-color-green-100)");
    /// `--bw-color-green-200`, by default `#c8e5d0`.
    pub const COLOR_GREEN_200: Token<Color> = Token::new("--bw-color-green-200", "var(--bw-color-green-200)");
    /// `--bw-color-green-300`, by default `#9fd2b0`.
    pub const COLOR_GREEN_300: Token<Color> = Token::new("--bw-color-green-300", "var(--bw-color-green-300)");
    /// `--bw-color-green-400`, by default `#6bba88`.
    pub const COLOR_GREEN_400: Token<Color> = Token::new("--bw-color-green-400", "var(--bw-color-green-400)");
    /// `--bw-color-green-500`, by default `#299e60`.
    pub const COLOR_GREEN_500: Token<Color> = Token::new("--bw-color-green-500", "var(--bw-color-green-500)");
    /// `--bw-color-green-600`, by default `#027e47`.
    pub const COLOR_GREEN_600: Token<Color> = Token::new("--bw-color-green-600", "var(--bw-color-green-600)");
    /// `--bw-color-green-700`, by default `#01683a`.
    pub const COLOR_GREEN_700: Token<Color> = Token::new("--bw-color-green-700", "var(--bw-color-green-700)");
    /// `--bw-color-green-800`, by default `#01532d`.
    pub const COLOR_GREEN_800: Token<Color> = Token::new("--bw-color-green-800", "var(--bw-color-green-800)");
    /// `--bw-color-green-900`, by default `#003e20`.
    pub const COLOR_GREEN_900: Token<Color> = Token::new("--bw-color-green-900", "var(--bw-color-green-900)");
    /// `--bw-color-green-950`, by default `#042915`.
    pub const COLOR_GREEN_950: Token<Color> = Token::new("--bw-color-green-950", "var(--bw-color-green-950)");
    /// `--bw-space-half`, by default `0.125rem`.
    pub const SPACE_HALF: Token<Dimension> = Token::new("--bw-space-half", "var(--bw-space-half)");
    /// `--bw-space-0`, by default `0rem`.
    pub const SPACE_0: Token<Dimension> = Token::new("--bw-space-0", "var(--bw-space-0)");
    /// `--bw-space-1`, by default `0.25rem`.
    pub const SPACE_1: Token<Dimension> = Token::new("--bw-space-1", "var(--bw-space-1)");
    /// `--bw-space-2`, by default `0.5rem`.
    pub const SPACE_2: Token<Dimension> = Token::new("--bw-space-2", "var(--bw-space-2)");
    /// `--bw-space-3`, by default `0.75rem`.
    pub const SPACE_3: Token<Dimension> = Token::new("--bw-space-3", "var(--bw-space-3)");
    /// `--bw-space-4`, by default `1rem`.
    pub const SPACE_4: Token<Dimension> = Token::new("--bw-space-4", "var(--bw-space-4)");
    /// `--bw-space-5`, by default `1.25rem`.
    pub const SPACE_5: Token<Dimension> = Token::new("--bw-space-5", "var(--bw-space-5)");
    /// `--bw-space-6`, by default `1.5rem`.
    pub const SPACE_6: Token<Dimension> = Token::new("--bw-space-6", "var(--bw-space-6)");
    /// `--bw-space-7`, by default `1.75rem`.
    pub const SPACE_7: Token<Dimension> = Token::new("--bw-space-7", "var(--bw-space-7)");
    /// `--bw-space-8`, by default `2rem`.
    pub const SPACE_8: Token<Dimension> = Token::new("--bw-space-8", "var(--bw-space-8)");
    /// `--bw-space-9`, by default `2.25rem`.
    pub const SPACE_9: Token<Dimension> = Token::new("--bw-space-9", "var(--bw-space-9)");
    /// `--bw-space-10`, by default `2.5rem`.
    pub const SPACE_10: Token<Dimension> = Token::new("--bw-space-10", "var(--bw-space-10)");
    /// `--bw-space-11`, by default `2.75rem`.
    pub const SPACE_11: Token<Dimension> = Token::new("--bw-space-11", "var(--bw-space-11)");
    /// `--bw-space-12`, by default `3rem`.
    pub const SPACE_12: Token<Dimension> = Token::new("--bw-space-12", "var(--bw-space-12)");
    /// `--bw-space-16`, by default `4rem`.
    pub const SPACE_16: Token<Dimension> = Token::new("--bw-space-16", "var(--bw-space-16)");
    /// `--bw-font-family-sans`, by default `"Inter", system-ui, -apple-system, "Segoe UI", "Roboto", sans-serif`.
    pub const FONT_FAMILY_SANS: Token<FontFamily> = Token::new("--bw-font-family-sans", "var(--bw-font-family-sans)");
    /// `--bw-font-family-mono`, by default `ui-monospace, "Menlo", "Consolas", monospace`.
    pub const FONT_FAMILY_MONO: Token<FontFamily> = Token::new("--bw-font-family-mono", "var(--bw-font-family-mono)");
    /// `--bw-font-size-xs`, by default `0.75rem`.
    pub const FONT_SIZE_XS: Token<Dimension> = Token::new("--bw-font-size-xs", "var(--bw-font-size-xs)");
    /// `--bw-font-size-sm`, by default `0.875rem`.
    pub const FONT_SIZE_SM: Token<Dimension> = Token::new("--bw-font-size-sm", "var(--bw-font-size-sm)");
    /// `--bw-font-size-md`, by default `1rem`.
    pub const FONT_SIZE_MD: Token<Dimension> = Token::new("--bw-font-size-md", "var(--bw-font-size-md)");
    /// `--bw-font-size-lg`, by default `1.125rem`.
    pub const FONT_SIZE_LG: Token<Dimension> = Token::new("--bw-font-size-lg", "var(--bw-font-size-lg)");
    /// `--bw-font-size-xl`, by default `1.25rem`.
    pub const FONT_SIZE_XL: Token<Dimension> = Token::new("--bw-font-size-xl", "var(--bw-font-size-xl)");
    /// `--bw-font-size-2xl`, by default `1.5rem`.
    pub const FONT_SIZE_2XL: Token<Dimension> = Token::new("--bw-font-size-2xl", "var(--bw-font-size-2xl)");
    /// `--bw-font-size-3xl`, by default `2rem`.
    pub const FONT_SIZE_3XL: Token<Dimension> = Token::new("--bw-font-size-3xl", "var(--bw-font-size-3xl)");
    /// `--bw-font-line-height-xs`, by default `1rem`.
    pub const FONT_LINE_HEIGHT_XS: Token<Dimension> = Token::new("--bw-font-line-height-xs", "var(--bw-font-line-height-xs)");
    /// `--bw-font-line-height-sm`, by default `1.25rem`.
    pub const FONT_LINE_HEIGHT_SM: Token<Dimension> = Token::new("--bw-font-line-height-sm", "var(--bw-font-line-height-sm)");
    /// `--bw-font-line-height-md`, by default `1.5rem`.
    pub const FONT_LINE_HEIGHT_MD: Token<Dimension> = Token::new("--bw-font-line-height-md", "var(--bw-font-line-height-md)");
    /// `--bw-font-line-height-lg`, by default `1.75rem`.
    pub const FONT_LINE_HEIGHT_LG: Token<Dimension> = Token::new("--bw-font-line-height-lg", "var(--bw-font-line-height-lg)");
    /// `--bw-font-line-height-xl`, by default `1.75rem`.
    pub const FONT_LINE_HEIGHT_XL: Token<Dimension> = Token::new("--bw-font-line-height-xl", "var(--bw-font-line-height-xl)");
    /// `--bw-font-line-height-2xl`, by default `2rem`.
    pub const FONT_LINE_HEIGHT_2XL: Token<Dimension> = Token::new("--bw-font-line-height-2xl", "var(--bw-font-line-height-2xl)");
    /// `--bw-font-line-height-3xl`, by default `2.5rem`.
    pub const FONT_LINE_HEIGHT_3XL: Token<Dimension> = Token::new("--bw-font-line-height-3xl", "var(--bw-font-line-height-3xl)");
    /// `--bw-font-weight-regular`, by default `400`.
    pub const FONT_WEIGHT_REGULAR: Token<FontWeight> = Token::new("--bw-font-weight-regular", "var(--bw-font-weight-regular)");
    /// `--bw-font-weight-medium`, by default `500`.
    pub const FONT_WEIGHT_MEDIUM: Token<FontWeight> = Token::new("--bw-font-weight-medium", "var(--bw-font-weight-medium)");
    /// `--bw-font-weight-semibold`, by default `600`.
    pub const FONT_WEIGHT_SEMIBOLD: Token<FontWeight> = Token::new("--bw-font-weight-semibold", "var(--bw-font-weight-semibold)");
    /// `--bw-font-weight-bold`, by default `700`.
    pub const FONT_WEIGHT_BOLD: Token<FontWeight> = Token::new("--bw-font-weight-bold", "var(--bw-font-weight-bold)");
    /// `--bw-radius-none`, by default `0px`.
    pub const RADIUS_NONE: Token<Dimension> = Token::new("--bw-radius-none", "var(--bw-radius-none)");
    /// `--bw-radius-sm`, by default `4px`.
    pub const RADIUS_SM: Token<Dimension> = Token::new("--bw-radius-sm", "var(--bw-radius-sm)");
    /// `--bw-radius-md`, by default `6px`.
    pub const RADIUS_MD: Token<Dimension> = Token::new("--bw-radius-md", "var(--bw-radius-md)");
    /// `--bw-radius-lg`, by default `8px`.
    pub const RADIUS_LG: Token<Dimension> = Token::new("--bw-radius-lg", "var(--bw-radius-lg)");
    /// `--bw-radius-xl`, by default `12px`.
    pub const RADIUS_XL: Token<Dimension> = Token::new("--bw-radius-xl", "var(--bw-radius-xl)");
    /// `--bw-radius-full`, by default `9999px`.
    pub const RADIUS_FULL: Token<Dimension> = Token::new("--bw-radius-full", "var(--bw-radius-full)");
    /// `--bw-border-width-thin`, by default `1px`.
    pub const BORDER_WIDTH_THIN: Token<Dimension> = Token::new("--bw-border-width-thin", "var(--bw-border-width-thin)");
    /// `--bw-border-width-thick`, by default `2px`.
    pub const BORDER_WIDTH_THICK: Token<Dimension> = Token::new("--bw-border-width-thick", "var(--bw-border-width-thick)");
    /// `--bw-shadow-none`, by default `0px 0px 0px 0px #0e111800`.
    pub const SHADOW_NONE: Token<Shadow> = Token::new("--bw-shadow-none", "var(--bw-shadow-none)");
    /// `--bw-shadow-sm`, by default `0px 1px 2px 0px rgb(14 17 24 / 0.08)`.
    pub const SHADOW_SM: Token<Shadow> = Token::new("--bw-shadow-sm", "var(--bw-shadow-sm)");
    /// `--bw-shadow-md`, by default `0px 1px 2px 0px rgb(14 17 24 / 0.06), 0px 4px 12px -2px rgb(14 17 24 / 0.12)`.
    pub const SHADOW_MD: Token<Shadow> = Token::new("--bw-shadow-md", "var(--bw-shadow-md)");
    /// `--bw-shadow-lg`, by default `0px 2px 6px 0px rgb(14 17 24 / 0.06), 0px 16px 40px -8px rgb(14 17 24 / 0.22)`.
    pub const SHADOW_LG: Token<Shadow> = Token::new("--bw-shadow-lg", "var(--bw-shadow-lg)");
    /// `--bw-duration-fast`, by default `120ms`.
    pub const DURATION_FAST: Token<Duration> = Token::new("--bw-duration-fast", "var(--bw-duration-fast)");
    /// `--bw-duration-normal`, by default `200ms`.
    pub const DURATION_NORMAL: Token<Duration> = Token::new("--bw-duration-normal", "var(--bw-duration-normal)");
    /// `--bw-duration-slow`, by default `320ms`.
    pub const DURATION_SLOW: Token<Duration> = Token::new("--bw-duration-slow", "var(--bw-duration-slow)");
    /// `--bw-duration-loop`, by default `800ms`.
    pub const DURATION_LOOP: Token<Duration> = Token::new("--bw-duration-loop", "var(--bw-duration-loop)");
    /// `--bw-easing-standard`, by default `cubic-bezier(0.2, 0, 0, 1)`.
    pub const EASING_STANDARD: Token<CubicBezier> = Token::new("--bw-easing-standard", "var(--bw-easing-standard)");
    /// `--bw-easing-enter`, by default `cubic-bezier(0, 0, 0.2, 1)`.
    pub const EASING_ENTER: Token<CubicBezier> = Token::new("--bw-easing-enter", "var(--bw-easing-enter)");
    /// `--bw-easing-exit`, by default `cubic-bezier(0.4, 0, 1, 1)`.
    pub const EASING_EXIT: Token<CubicBezier> = Token::new("--bw-easing-exit", "var(--bw-easing-exit)");
    /// `--bw-color-text-default`, by default `var(--bw-color-gray-900)`. Body text.
    pub const COLOR_TEXT_DEFAULT: Token<Color> = Token::new("--bw-color-text-default", "var(--bw-color-text-default)");
    /// `--bw-color-text-muted`, by default `var(--bw-color-gray-600)`. Secondary text.
    pub const COLOR_TEXT_MUTED: Token<Color> = Token::new("--bw-color-text-muted", "var(--bw-color-text-muted)");
    /// `--bw-color-text-placeholder`, by default `var(--bw-color-text-muted)`. The example in an empty control.
    pub const COLOR_TEXT_PLACEHOLDER: Token<Color> = Token::new("--bw-color-text-placeholder", "var(--bw-color-text-placeholder)");
    /// `--bw-color-text-disabled`, by default `var(--bw-color-gray-500)`. Text of a disabled control.
    pub const COLOR_TEXT_DISABLED: Token<Color> = Token::new("--bw-color-text-disabled", "var(--bw-color-text-disabled)");
    /// `--bw-color-text-accent`, by default `var(--bw-color-brand-600)`. Links and emphasis.
    pub const COLOR_TEXT_ACCENT: Token<Color> = Token::new("--bw-color-text-accent", "var(--bw-color-text-accent)");
    /// `--bw-color-text-danger`, by default `var(--bw-color-red-700)`. Error text.
    pub const COLOR_TEXT_DANGER: Token<Color> = Token::new("--bw-color-text-danger", "var(--bw-color-text-danger)");
    /// `--bw-color-text-success`, by default `var(--bw-color-green-700)`. Success text.
    pub const COLOR_TEXT_SUCCESS: Token<Color> = Token::new("--bw-color-text-success", "var(--bw-color-text-success)");
    /// `--bw-color-text-warning`, by default `var(--bw-color-amber-700)`. Warning text.
    pub const COLOR_TEXT_WARNING: Token<Color> = Token::new("--bw-color-text-warning", "var(--bw-color-text-warning)");
    /// `--bw-color-background-page`, by default `var(--bw-color-white)`. The page.
    pub const COLOR_BACKGROUND_PAGE: Token<Color> = Token::new("--bw-color-background-page", "var(--bw-color-background-page)");
    /// `--bw-color-background-surface`, by default `var(--bw-color-gray-50)`. Side bars and tool bars.
    pub const COLOR_BACKGROUND_SURFACE: Token<Color> = Token::new("--bw-color-background-surface", "var(--bw-color-background-surface)");
    /// `--bw-color-background-overlay`, by default `var(--bw-color-white)`. Cards, and what floats above the page.
    pub const COLOR_BACKGROUND_OVERLAY: Token<Color> = Token::new("--bw-color-background-overlay", "var(--bw-color-background-overlay)");
    /// `--bw-color-background-raised`, by default `var(--bw-color-white)`. What is lifted off a track.
    pub const COLOR_BACKGROUND_RAISED: Token<Color> = Token::new("--bw-color-background-raised", "var(--bw-color-background-raised)");
    /// `--bw-color-background-subtle`, by default `var(--bw-color-gray-100)`. Tracks and wells.
    pub const COLOR_BACKGROUND_SUBTLE: Token<Color> = Token::new("--bw-color-background-subtle", "var(--bw-color-background-subtle)");
    /// `--bw-color-background-hover`, by default `var(--bw-color-gray-100)`. A quiet control under the pointer.
    pub const COLOR_BACKGROUND_HOVER: Token<Color> = Token::new("--bw-color-background-hover", "var(--bw-color-background-hover)");
    /// `--bw-color-background-pressed`, by default `var(--bw-color-gray-200)`. A quiet control being pressed.
    pub const COLOR_BACKGROUND_PRESSED: Token<Color> = Token::new("--bw-color-background-pressed", "var(--bw-color-background-pressed)");
    /// `--bw-color-background-disabled`, by default `var(--bw-color-gray-100)`. A disabled control.
    pub const COLOR_BACKGROUND_DISABLED: Token<Color> = Token::new("--bw-color-background-disabled", "var(--bw-color-background-disabled)");
    /// `--bw-color-background-accent`, by default `var(--bw-color-brand-100)`. A tint behind accent text.
    pub const COLOR_BACKGROUND_ACCENT: Token<Color> = Token::new("--bw-color-background-accent", "var(--bw-color-background-accent)");
    /// `--bw-color-background-danger`, by default `var(--bw-color-red-50)`. A tint behind error text.
    pub const COLOR_BACKGROUND_DANGER: Token<Color> = Token::new("--bw-color-background-danger", "var(--bw-color-background-danger)");
    /// `--bw-color-background-success`, by default `var(--bw-color-green-50)`. A tint behind success text.
    pub const COLOR_BACKGROUND_SUCCESS: Token<Color> = Token::new("--bw-color-background-success", "var(--bw-color-background-success)");
    /// `--bw-color-background-warning`, by default `var(--bw-color-amber-50)`. A tint behind warning text.
    pub const COLOR_BACKGROUND_WARNING: Token<Color> = Token::new("--bw-color-background-warning", "var(--bw-color-background-warning)");
    /// `--bw-color-border-subtle`, by default `var(--bw-color-gray-200)`. Dividers.
    pub const COLOR_BORDER_SUBTLE: Token<Color> = Token::new("--bw-color-border-subtle", "var(--bw-color-border-subtle)");
    /// `--bw-color-border-default`, by default `var(--bw-color-gray-300)`. Outlines of things that their text identifies.
    pub const COLOR_BORDER_DEFAULT: Token<Color> = Token::new("--bw-color-border-default", "var(--bw-color-border-default)");
    /// `--bw-color-border-strong`, by default `var(--bw-color-gray-500)`. Outlines that alone identify a control or its state.
    pub const COLOR_BORDER_STRONG: Token<Color> = Token::new("--bw-color-border-strong", "var(--bw-color-border-strong)");
    /// `--bw-color-border-accent`, by default `var(--bw-color-brand-600)`. The mark of a selection.
    pub const COLOR_BORDER_ACCENT: Token<Color> = Token::new("--bw-color-border-accent", "var(--bw-color-border-accent)");
    /// `--bw-color-border-focus`, by default `var(--bw-color-brand-600)`. The focus ring.
    pub const COLOR_BORDER_FOCUS: Token<Color> = Token::new("--bw-color-border-focus", "var(--bw-color-border-focus)");
    /// `--bw-color-action-primary-background`, by default `var(--bw-color-brand-600)`. The main action.
    pub const COLOR_ACTION_PRIMARY_BACKGROUND: Token<Color> = Token::new("--bw-color-action-primary-background", "var(--bw-color-action-primary-background)");
    /// `--bw-color-action-primary-hover`, by default `var(--bw-color-brand-700)`. The main action under the pointer.
    pub const COLOR_ACTION_PRIMARY_HOVER: Token<Color> = Token::new("--bw-color-action-primary-hover", "var(--bw-color-action-primary-hover)");
    /// `--bw-color-action-primary-pressed`, by default `var(--bw-color-brand-800)`. The main action being pressed.
    pub const COLOR_ACTION_PRIMARY_PRESSED: Token<Color> = Token::new("--bw-color-action-primary-pressed", "var(--bw-color-action-primary-pressed)");
    /// `--bw-color-action-primary-text`, by default `var(--bw-color-white)`. Text on the main action.
    pub const COLOR_ACTION_PRIMARY_TEXT: Token<Color> = Token::new("--bw-color-action-primary-text", "var(--bw-color-action-primary-text)");
    /// `--bw-color-action-secondary-background`, by default `var(--bw-color-brand-100)`. A supporting action.
    pub const COLOR_ACTION_SECONDARY_BACKGROUND: Token<Color> = Token::new("--bw-color-action-secondary-background", "var(--bw-color-action-secondary-background)");
    /// `--bw-color-action-secondary-hover`, by default `var(--bw-color-brand-200)`. A supporting action under the pointer.
    pub const COLOR_ACTION_SECONDARY_HOVER: Token<Color> = Token::new("--bw-color-action-secondary-hover", "var(--bw-color-action-secondary-hover)");
    /// `--bw-color-action-secondary-pressed`, by default `var(--bw-color-brand-300)`. A supporting action being pressed.
    pub const COLOR_ACTION_SECONDARY_PRESSED: Token<Color> = Token::new("--bw-color-action-secondary-pressed", "var(--bw-color-action-secondary-pressed)");
    /// `--bw-color-action-secondary-text`, by default `var(--bw-color-brand-800)`. Text on a supporting action.
    pub const COLOR_ACTION_SECONDARY_TEXT: Token<Color> = Token::new("--bw-color-action-secondary-text", "var(--bw-color-action-secondary-text)");
    /// `--bw-color-action-danger-background`, by default `var(--bw-color-red-600)`. A destructive action.
    pub const COLOR_ACTION_DANGER_BACKGROUND: Token<Color> = Token::new("--bw-color-action-danger-background", "var(--bw-color-action-danger-background)");
    /// `--bw-color-action-danger-hover`, by default `var(--bw-color-red-700)`. A destructive action under the pointer.
    pub const COLOR_ACTION_DANGER_HOVER: Token<Color> = Token::new("--bw-color-action-danger-hover", "var(--bw-color-action-danger-hover)");
    /// `--bw-color-action-danger-pressed`, by default `var(--bw-color-red-800)`. A destructive action being pressed.
    pub const COLOR_ACTION_DANGER_PRESSED: Token<Color> = Token::new("--bw-color-action-danger-pressed", "var(--bw-color-action-danger-pressed)");
    /// `--bw-color-action-danger-text`, by default `var(--bw-color-white)`. Text on a destructive action.
    pub const COLOR_ACTION_DANGER_TEXT: Token<Color> = Token::new("--bw-color-action-danger-text", "var(--bw-color-action-danger-text)");
    /// `--bw-font-body`, by default `var(--bw-font-family-sans)`. The typeface of all components.
    pub const FONT_BODY: Token<FontFamily> = Token::new("--bw-font-body", "var(--bw-font-body)");
    /// `--bw-control-radius`, by default `var(--bw-radius-md)`. Corners of buttons and fields.
    pub const CONTROL_RADIUS: Token<Dimension> = Token::new("--bw-control-radius", "var(--bw-control-radius)");
    /// `--bw-control-height-sm`, by default `var(--bw-space-7)`. Height of a small control.
    pub const CONTROL_HEIGHT_SM: Token<Dimension> = Token::new("--bw-control-height-sm", "var(--bw-control-height-sm)");
    /// `--bw-control-height-md`, by default `var(--bw-space-9)`. Height of a medium control.
    pub const CONTROL_HEIGHT_MD: Token<Dimension> = Token::new("--bw-control-height-md", "var(--bw-control-height-md)");
    /// `--bw-control-height-lg`, by default `var(--bw-space-11)`. Height of a large control.
    pub const CONTROL_HEIGHT_LG: Token<Dimension> = Token::new("--bw-control-height-lg", "var(--bw-control-height-lg)");
    /// `--bw-focus-ring-width`, by default `var(--bw-border-width-thick)`. Thickness of the focus ring.
    pub const FOCUS_RING_WIDTH: Token<Dimension> = Token::new("--bw-focus-ring-width", "var(--bw-focus-ring-width)");
    /// `--bw-focus-ring-offset`, by default `var(--bw-space-half)`. Gap between a control and its focus ring.
    pub const FOCUS_RING_OFFSET: Token<Dimension> = Token::new("--bw-focus-ring-offset", "var(--bw-focus-ring-offset)");
    /// `--bw-button-radius`, by default `var(--bw-control-radius)`. Corners.
    pub const BUTTON_RADIUS: Token<Dimension> = Token::new("--bw-button-radius", "var(--bw-button-radius, var(--bw-control-radius))");
    /// `--bw-button-border-width`, by default `var(--bw-border-width-thin)`. Thickness of the outline.
    pub const BUTTON_BORDER_WIDTH: Token<Dimension> = Token::new("--bw-button-border-width", "var(--bw-button-border-width, var(--bw-border-width-thin))");
    /// `--bw-button-font-weight`, by default `var(--bw-font-weight-medium)`. Weight of the label.
    pub const BUTTON_FONT_WEIGHT: Token<FontWeight> = Token::new("--bw-button-font-weight", "var(--bw-button-font-weight, var(--bw-font-weight-medium))");
    /// `--bw-button-gap`, by default `var(--bw-space-2)`. Space between icon and label.
    pub const BUTTON_GAP: Token<Dimension> = Token::new("--bw-button-gap", "var(--bw-button-gap, var(--bw-space-2))");
    /// `--bw-button-padding-sm`, by default `var(--bw-space-3)`. Side padding of a small button.
    pub const BUTTON_PADDING_SM: Token<Dimension> = Token::new("--bw-button-padding-sm", "var(--bw-button-padding-sm, var(--bw-space-3))");
    /// `--bw-button-padding-md`, by default `var(--bw-space-4)`. Side padding of a medium button.
    pub const BUTTON_PADDING_MD: Token<Dimension> = Token::new("--bw-button-padding-md", "var(--bw-button-padding-md, var(--bw-space-4))");
    /// `--bw-button-padding-lg`, by default `var(--bw-space-5)`. Side padding of a large button.
    pub const BUTTON_PADDING_LG: Token<Dimension> = Token::new("--bw-button-padding-lg", "var(--bw-button-padding-lg, var(--bw-space-5))");
    /// `--bw-button-shadow`, by default `var(--bw-shadow-sm)`. Shadow of filled and outlined buttons.
    pub const BUTTON_SHADOW: Token<Shadow> = Token::new("--bw-button-shadow", "var(--bw-button-shadow, var(--bw-shadow-sm))");
    /// `--bw-button-primary-border`, by default `var(--bw-color-transparent)`. Outline of a primary button, for a colour that is faint on the page.
    pub const BUTTON_PRIMARY_BORDER: Token<Color> = Token::new("--bw-button-primary-border", "var(--bw-button-primary-border, var(--bw-color-transparent))");
    /// `--bw-alert-radius`, by default `var(--bw-radius-lg)`. Corners.
    pub const ALERT_RADIUS: Token<Dimension> = Token::new("--bw-alert-radius", "var(--bw-alert-radius, var(--bw-radius-lg))");
    /// `--bw-card-radius`, by default `var(--bw-radius-xl)`. Corners.
    pub const CARD_RADIUS: Token<Dimension> = Token::new("--bw-card-radius", "var(--bw-card-radius, var(--bw-radius-xl))");
    /// `--bw-card-padding`, by default `var(--bw-space-6)`. Space inside.
    pub const CARD_PADDING: Token<Dimension> = Token::new("--bw-card-padding", "var(--bw-card-padding, var(--bw-space-6))");
    /// `--bw-card-shadow`, by default `var(--bw-shadow-sm)`. Shadow.
    pub const CARD_SHADOW: Token<Shadow> = Token::new("--bw-card-shadow", "var(--bw-card-shadow, var(--bw-shadow-sm))");
    /// `--bw-choice-size`, by default `var(--bw-space-4)`. Size of a checkbox or a radio. A switch is in proportion.
    pub const CHOICE_SIZE: Token<Dimension> = Token::new("--bw-choice-size", "var(--bw-choice-size, var(--bw-space-4))");
    /// `--bw-choice-radius`, by default `var(--bw-radius-sm)`. Corners of a checkbox.
    pub const CHOICE_RADIUS: Token<Dimension> = Token::new("--bw-choice-radius", "var(--bw-choice-radius, var(--bw-radius-sm))");
    /// `--bw-choice-fill`, by default `var(--bw-color-action-primary-background)`. A checkbox, radio or switch that is on.
    pub const CHOICE_FILL: Token<Color> = Token::new("--bw-choice-fill", "var(--bw-choice-fill, var(--bw-color-action-primary-background))");
    /// `--bw-choice-mark`, by default `var(--bw-color-action-primary-text)`. Its tick, dot or thumb.
    pub const CHOICE_MARK: Token<Color> = Token::new("--bw-choice-mark", "var(--bw-choice-mark, var(--bw-color-action-primary-text))");
    /// `--bw-dialog-radius`, by default `var(--bw-radius-xl)`. Corners.
    pub const DIALOG_RADIUS: Token<Dimension> = Token::new("--bw-dialog-radius", "var(--bw-dialog-radius, var(--bw-radius-xl))");
    /// `--bw-dialog-padding`, by default `var(--bw-space-6)`. Space inside.
    pub const DIALOG_PADDING: Token<Dimension> = Token::new("--bw-dialog-padding", "var(--bw-dialog-padding, var(--bw-space-6))");
    /// `--bw-dialog-shadow`, by default `var(--bw-shadow-lg)`. Shadow.
    pub const DIALOG_SHADOW: Token<Shadow> = Token::new("--bw-dialog-shadow", "var(--bw-dialog-shadow, var(--bw-shadow-lg))");
    /// `--bw-dialog-backdrop`, by default `var(--bw-color-scrim)`. What dims the page.
    pub const DIALOG_BACKDROP: Token<Color> = Token::new("--bw-dialog-backdrop", "var(--bw-dialog-backdrop, var(--bw-color-scrim))");
    /// `--bw-popup-radius`, by default `var(--bw-radius-lg)`. Corners of popovers, menus, lists and toasts.
    pub const POPUP_RADIUS: Token<Dimension> = Token::new("--bw-popup-radius", "var(--bw-popup-radius, var(--bw-radius-lg))");
    /// `--bw-popup-shadow`, by default `var(--bw-shadow-md)`. Their shadow.
    pub const POPUP_SHADOW: Token<Shadow> = Token::new("--bw-popup-shadow", "var(--bw-popup-shadow, var(--bw-shadow-md))");
    /// `--bw-popup-offset`, by default `var(--bw-space-1)`. Space between a popup and its trigger.
    pub const POPUP_OFFSET: Token<Dimension> = Token::new("--bw-popup-offset", "var(--bw-popup-offset, var(--bw-space-1))");
    /// `--bw-item-radius`, by default `var(--bw-radius-sm)`. Corners of an item in a menu, list or tree.
    pub const ITEM_RADIUS: Token<Dimension> = Token::new("--bw-item-radius", "var(--bw-item-radius, var(--bw-radius-sm))");
    /// `--bw-item-height`, by default `var(--bw-space-8)`. Height of an item.
    pub const ITEM_HEIGHT: Token<Dimension> = Token::new("--bw-item-height", "var(--bw-item-height, var(--bw-space-8))");
    /// `--bw-tooltip-background`, by default `var(--bw-color-text-default)`. Behind the text.
    pub const TOOLTIP_BACKGROUND: Token<Color> = Token::new("--bw-tooltip-background", "var(--bw-tooltip-background, var(--bw-color-text-default))");
    /// `--bw-tooltip-text`, by default `var(--bw-color-background-page)`. The text.
    pub const TOOLTIP_TEXT: Token<Color> = Token::new("--bw-tooltip-text", "var(--bw-tooltip-text, var(--bw-color-background-page))");
    /// `--bw-field-gap`, by default `var(--bw-space-2)`. Space between label, control and help.
    pub const FIELD_GAP: Token<Dimension> = Token::new("--bw-field-gap", "var(--bw-field-gap, var(--bw-space-2))");
    /// `--bw-field-label-weight`, by default `var(--bw-font-weight-medium)`. Weight of the label.
    pub const FIELD_LABEL_WEIGHT: Token<FontWeight> = Token::new("--bw-field-label-weight", "var(--bw-field-label-weight, var(--bw-font-weight-medium))");
    /// `--bw-input-radius`, by default `var(--bw-control-radius)`. Corners.
    pub const INPUT_RADIUS: Token<Dimension> = Token::new("--bw-input-radius", "var(--bw-input-radius, var(--bw-control-radius))");
    /// `--bw-input-padding`, by default `var(--bw-space-3)`. Side padding.
    pub const INPUT_PADDING: Token<Dimension> = Token::new("--bw-input-padding", "var(--bw-input-padding, var(--bw-space-3))");
    /// `--bw-input-background`, by default `var(--bw-color-background-page)`. Behind the text.
    pub const INPUT_BACKGROUND: Token<Color> = Token::new("--bw-input-background", "var(--bw-input-background, var(--bw-color-background-page))");
    /// `--bw-input-border`, by default `var(--bw-color-border-strong)`. The outline.
    pub const INPUT_BORDER: Token<Color> = Token::new("--bw-input-border", "var(--bw-input-border, var(--bw-color-border-strong))");
    /// `--bw-shell-header-height`, by default `3.5rem`. Height of an app's header.
    pub const SHELL_HEADER_HEIGHT: Token<Dimension> = Token::new("--bw-shell-header-height", "var(--bw-shell-header-height, 3.5rem)");
    /// `--bw-shell-sidebar-width`, by default `15rem`. Width of its sidebar.
    pub const SHELL_SIDEBAR_WIDTH: Token<Dimension> = Token::new("--bw-shell-sidebar-width", "var(--bw-shell-sidebar-width, 15rem)");
    /// `--bw-shell-padding`, by default `var(--bw-space-6)`. Space around its main content.
    pub const SHELL_PADDING: Token<Dimension> = Token::new("--bw-shell-padding", "var(--bw-shell-padding, var(--bw-space-6))");
    /// `--bw-nav-radius`, by default `var(--bw-control-radius)`. Corners of a link.
    pub const NAV_RADIUS: Token<Dimension> = Token::new("--bw-nav-radius", "var(--bw-nav-radius, var(--bw-control-radius))");
    /// `--bw-heading-font`, by default `var(--bw-font-body)`. The typeface of headings.
    pub const HEADING_FONT: Token<FontFamily> = Token::new("--bw-heading-font", "var(--bw-heading-font, var(--bw-font-body))");
    /// `--bw-heading-weight`, by default `var(--bw-font-weight-semibold)`. Their weight.
    pub const HEADING_WEIGHT: Token<FontWeight> = Token::new("--bw-heading-weight", "var(--bw-heading-weight, var(--bw-font-weight-semibold))");
    /// `--bw-badge-radius`, by default `var(--bw-radius-sm)`. Corners.
    pub const BADGE_RADIUS: Token<Dimension> = Token::new("--bw-badge-radius", "var(--bw-badge-radius, var(--bw-radius-sm))");
    /// `--bw-avatar-radius`, by default `var(--bw-radius-full)`. Corners.
    pub const AVATAR_RADIUS: Token<Dimension> = Token::new("--bw-avatar-radius", "var(--bw-avatar-radius, var(--bw-radius-full))");
    /// `--bw-gauge-fill`, by default `var(--bw-color-border-accent)`. The filled part of a progress bar or a meter.
    pub const GAUGE_FILL: Token<Color> = Token::new("--bw-gauge-fill", "var(--bw-gauge-fill, var(--bw-color-border-accent))");
    /// `--bw-gauge-thickness`, by default `var(--bw-space-2)`. Its thickness.
    pub const GAUGE_THICKNESS: Token<Dimension> = Token::new("--bw-gauge-thickness", "var(--bw-gauge-thickness, var(--bw-space-2))");
    /// `--bw-gauge-radius`, by default `var(--bw-radius-full)`. Its corners.
    pub const GAUGE_RADIUS: Token<Dimension> = Token::new("--bw-gauge-radius", "var(--bw-gauge-radius, var(--bw-radius-full))");
    /// `--bw-skeleton-radius`, by default `var(--bw-radius-sm)`. Corners.
    pub const SKELETON_RADIUS: Token<Dimension> = Token::new("--bw-skeleton-radius", "var(--bw-skeleton-radius, var(--bw-radius-sm))");
    /// `--bw-drawer-size`, by default `24rem`. Width of a drawer at the start or the end.
    pub const DRAWER_SIZE: Token<Dimension> = Token::new("--bw-drawer-size", "var(--bw-drawer-size, 24rem)");
    /// `--bw-spinner-thickness`, by default `var(--bw-border-width-thick)`. Thickness of the ring.
    pub const SPINNER_THICKNESS: Token<Dimension> = Token::new("--bw-spinner-thickness", "var(--bw-spinner-thickness, var(--bw-border-width-thick))");
    /// `--bw-tabs-gap`, by default `var(--bw-space-4)`. Space between the list and the panel.
    pub const TABS_GAP: Token<Dimension> = Token::new("--bw-tabs-gap", "var(--bw-tabs-gap, var(--bw-space-4))");
    /// `--bw-tabs-divider-color`, by default `var(--bw-color-border-subtle)`. The line along the list.
    pub const TABS_DIVIDER_COLOR: Token<Color> = Token::new("--bw-tabs-divider-color", "var(--bw-tabs-divider-color, var(--bw-color-border-subtle))");
    /// `--bw-tabs-divider-width`, by default `var(--bw-border-width-thin)`. Thickness of the line along the list.
    pub const TABS_DIVIDER_WIDTH: Token<Dimension> = Token::new("--bw-tabs-divider-width", "var(--bw-tabs-divider-width, var(--bw-border-width-thin))");
    /// `--bw-tabs-tab-text`, by default `var(--bw-color-text-muted)`. Label of a tab.
    pub const TABS_TAB_TEXT: Token<Color> = Token::new("--bw-tabs-tab-text", "var(--bw-tabs-tab-text, var(--bw-color-text-muted))");
    /// `--bw-tabs-tab-selected-text`, by default `var(--bw-color-text-default)`. Label of the selected tab.
    pub const TABS_TAB_SELECTED_TEXT: Token<Color> = Token::new("--bw-tabs-tab-selected-text", "var(--bw-tabs-tab-selected-text, var(--bw-color-text-default))");
    /// `--bw-tabs-tab-selected-background`, by default `var(--bw-color-transparent)`. Behind the selected tab, where the variant is underline.
    pub const TABS_TAB_SELECTED_BACKGROUND: Token<Color> = Token::new("--bw-tabs-tab-selected-background", "var(--bw-tabs-tab-selected-background, var(--bw-color-transparent))");
    /// `--bw-tabs-tab-font-weight`, by default `var(--bw-font-weight-medium)`. Weight of the labels.
    pub const TABS_TAB_FONT_WEIGHT: Token<FontWeight> = Token::new("--bw-tabs-tab-font-weight", "var(--bw-tabs-tab-font-weight, var(--bw-font-weight-medium))");
    /// `--bw-tabs-tab-padding`, by default `var(--bw-space-3)`. Side padding of a tab.
    pub const TABS_TAB_PADDING: Token<Dimension> = Token::new("--bw-tabs-tab-padding", "var(--bw-tabs-tab-padding, var(--bw-space-3))");
    /// `--bw-tabs-tab-radius`, by default `var(--bw-control-radius)`. Corners of a tab.
    pub const TABS_TAB_RADIUS: Token<Dimension> = Token::new("--bw-tabs-tab-radius", "var(--bw-tabs-tab-radius, var(--bw-control-radius))");
    /// `--bw-tabs-indicator-color`, by default `var(--bw-color-border-accent)`. The underline.
    pub const TABS_INDICATOR_COLOR: Token<Color> = Token::new("--bw-tabs-indicator-color", "var(--bw-tabs-indicator-color, var(--bw-color-border-accent))");
    /// `--bw-tabs-indicator-thickness`, by default `var(--bw-border-width-thick)`. Thickness of the underline.
    pub const TABS_INDICATOR_THICKNESS: Token<Dimension> = Token::new("--bw-tabs-indicator-thickness", "var(--bw-tabs-indicator-thickness, var(--bw-border-width-thick))");
    /// `--bw-tabs-indicator-radius`, by default `var(--bw-radius-full)`. Corners of the underline.
    pub const TABS_INDICATOR_RADIUS: Token<Dimension> = Token::new("--bw-tabs-indicator-radius", "var(--bw-tabs-indicator-radius, var(--bw-radius-full))");
    /// `--bw-tabs-indicator-duration`, by default `var(--bw-duration-normal)`. How long the indicator glides.
    pub const TABS_INDICATOR_DURATION: Token<Duration> = Token::new("--bw-tabs-indicator-duration", "var(--bw-tabs-indicator-duration, var(--bw-duration-normal))");
    /// `--bw-tabs-enclosed-border`, by default `var(--bw-color-border-strong)`. Outline of enclosed tabs.
    pub const TABS_ENCLOSED_BORDER: Token<Color> = Token::new("--bw-tabs-enclosed-border", "var(--bw-tabs-enclosed-border, var(--bw-color-border-strong))");
    /// `--bw-tabs-pill-track`, by default `var(--bw-color-background-subtle)`. Behind pill tabs.
    pub const TABS_PILL_TRACK: Token<Color> = Token::new("--bw-tabs-pill-track", "var(--bw-tabs-pill-track, var(--bw-color-background-subtle))");
    /// `--bw-tabs-pill-background`, by default `var(--bw-color-background-raised)`. The selected pill.
    pub const TABS_PILL_BACKGROUND: Token<Color> = Token::new("--bw-tabs-pill-background", "var(--bw-tabs-pill-background, var(--bw-color-background-raised))");
    /// `--bw-tabs-pill-border`, by default `var(--bw-color-border-strong)`. Outline of the selected pill.
    pub const TABS_PILL_BORDER: Token<Color> = Token::new("--bw-tabs-pill-border", "var(--bw-tabs-pill-border, var(--bw-color-border-strong))");
    /// `--bw-tabs-pill-text`, by default `var(--bw-color-text-default)`. Label of the selected pill.
    pub const TABS_PILL_TEXT: Token<Color> = Token::new("--bw-tabs-pill-text", "var(--bw-tabs-pill-text, var(--bw-color-text-default))");
}

/// Every token, for tools that list or check them. An app that does not read it does not link it.
pub static CATALOGUE: &[TokenInfo] = &[
    TokenInfo { path: "color.white", variable: "--bw-color-white", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#ffffff", "#ffffff", "#ffffff", "#ffffff"] },
    TokenInfo { path: "color.black", variable: "--bw-color-black", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#000000", "#000000", "#000000", "#000000"] },
    TokenInfo { path: "color.transparent", variable: "--bw-color-transparent", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#00000000", "#00000000", "#00000000", "#00000000"] },
    TokenInfo { path: "color.scrim", variable: "--bw-color-scrim", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["rgb(8 10 16 / 0.56)", "rgb(8 10 16 / 0.56)", "rgb(8 10 16 / 0.56)", "rgb(8 10 16 / 0.56)"] },
    TokenInfo { path: "color.gray.50", variable: "--bw-color-gray-50", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#f9fafb", "#f9fafb", "#f9fafb", "#f9fafb"] },
    TokenInfo { path: "color.gray.100", variable: "--bw-color-gray-100", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#f1f2f5", "#f1f2f5", "#f1f2f5", "#f1f2f5"] },
    TokenInfo { path: "color.gray.200", variable: "--bw-color-gray-200", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#e3e5ea", "#e3e5ea", "#e3e5ea", "#e3e5ea"] },
    TokenInfo { path: "color.gray.300", variable: "--bw-color-gray-300", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#d0d3dc", "#d0d3dc", "#d0d3dc", "#d0d3dc"] },
    TokenInfo { path: "color.gray.400", variable: "--bw-color-gray-400", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#9fa4b1", "#9fa4b1", "#9fa4b1", "#9fa4b1"] },
    TokenInfo { path: "color.gray.500", variable: "--bw-color-gray-500", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#7a808e", "#7a808e", "#7a808e", "#7a808e"] },
    TokenInfo { path: "color.gray.600", variable: "--bw-color-gray-600", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#585d6a", "#585d6a", "#585d6a", "#585d6a"] },
    TokenInfo { path: "color.gray.700", variable: "--bw-color-gray-700", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#3b404b", "#3b404b", "#3b404b", "#3b404b"] },
    TokenInfo { path: "color.gray.800", variable: "--bw-color-gray-800", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#252932", "#252932", "#252932", "#252932"] },
    TokenInfo { path: "color.gray.900", variable: "--bw-color-gray-900", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#181b22", "#181b22", "#181b22", "#181b22"] },
    TokenInfo { path: "color.gray.950", variable: "--bw-color-gray-950", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#0e1016", "#0e1016", "#0e1016", "#0e1016"] },
    TokenInfo { path: "color.brand.50", variable: "--bw-color-brand-50", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#f4f6ff", "#f4f6ff", "#f4f6ff", "#f4f6ff"] },
    TokenInfo { path: "color.brand.100", variable: "--bw-color-brand-100", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#e7ecff", "#e7ecff", "#e7ecff", "#e7ecff"] },
    TokenInfo { path: "color.brand.200", variable: "--bw-color-brand-200", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#d0dbfe", "#d0dbfe", "#d0dbfe", "#d0dbfe"] },
    TokenInfo { path: "color.brand.300", variable: "--bw-color-brand-300", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#b0c1fe", "#b0c1fe", "#b0c1fe", "#b0c1fe"] },
    TokenInfo { path: "color.brand.400", variable: "--bw-color-brand-400", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#879fff", "#879fff", "#879fff", "#879fff"] },
    TokenInfo { path: "color.brand.500", variable: "--bw-color-brand-500", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#6077f8", "#6077f8", "#6077f8", "#6077f8"] },
    TokenInfo { path: "color.brand.600", variable: "--bw-color-brand-600", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#4454df", "#4454df", "#4454df", "#4454df"] },
    TokenInfo { path: "color.brand.700", variable: "--bw-color-brand-700", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#3742bf", "#3742bf", "#3742bf", "#3742bf"] },
    TokenInfo { path: "color.brand.800", variable: "--bw-color-brand-800", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#2b3698", "#2b3698", "#2b3698", "#2b3698"] },
    TokenInfo { path: "color.brand.900", variable: "--bw-color-brand-900", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#20296d", "#20296d", "#20296d", "#20296d"] },
    TokenInfo { path: "color.brand.950", variable: "--bw-color-brand-950", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#151d47", "#151d47", "#151d47", "#151d47"] },
    TokenInfo { path: "color.red.50", variable: "--bw-color-red-50", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#fff4f3", "#fff4f3", "#fff4f3", "#fff4f3"] },
    TokenInfo { path: "color.red.100", variable: "--bw-color-red-100", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#ffe6e4", "#ffe6e4", "#ffe6e4", "#ffe6e4"] },
    TokenInfo { path: "color.red.200", variable: "--bw-color-red-200", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#ffcfcb", "#ffcfcb", "#ffcfcb", "#ffcfcb"] },
    TokenInfo { path: "color.red.300", variable: "--bw-color-red-300", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#fcaca5", "#fcaca5", "#fcaca5", "#fcaca5"] },
    TokenInfo { path: "color.red.400", variable: "--bw-color-red-400", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#f37f77", "#f37f77", "#f37f77", "#f37f77"] },
    TokenInfo { path: "color.red.500", variable: "--bw-color-red-500", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#df4c4a", "#df4c4a", "#df4c4a", "#df4c4a"] },
    TokenInfo { path: "color.red.600", variable: "--bw-color-red-600", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#c21725", "#c21725", "#c21725", "#c21725"] },
    TokenInfo { path: "color.red.700", variable: "--bw-color-red-700", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#a50118", "#a50118", "#a50118", "#a50118"] },
    TokenInfo { path: "color.red.800", variable: "--bw-color-red-800", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#840915", "#840915", "#840915", "#840915"] },
    TokenInfo { path: "color.red.900", variable: "--bw-color-red-900", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#601012", "#601012", "#601012", "#601012"] },
    TokenInfo { path: "color.red.950", variable: "--bw-color-red-950", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#3f0e0e", "#3f0e0e", "#3f0e0e", "#3f0e0e"] },
    TokenInfo { path: "color.amber.50", variable: "--bw-color-amber-50", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#fcf6ef", "#fcf6ef", "#fcf6ef", "#fcf6ef"] },
    TokenInfo { path: "color.amber.100", variable: "--bw-color-amber-100", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#f8eadc", "#f8eadc", "#f8eadc", "#f8eadc"] },
    TokenInfo { path: "color.amber.200", variable: "--bw-color-amber-200", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#f1d8bd", "#f1d8bd", "#f1d8bd", "#f1d8bd"] },
    TokenInfo { path: "color.amber.300", variable: "--bw-color-amber-300", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#e6bb8e", "#e6bb8e", "#e6bb8e", "#e6bb8e"] },
    TokenInfo { path: "color.amber.400", variable: "--bw-color-amber-400", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#d69850", "#d69850", "#d69850", "#d69850"] },
    TokenInfo { path: "color.amber.500", variable: "--bw-color-amber-500", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#ba7403", "#ba7403", "#ba7403", "#ba7403"] },
    TokenInfo { path: "color.amber.600", variable: "--bw-color-amber-600", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#935a00", "#935a00", "#935a00", "#935a00"] },
    TokenInfo { path: "color.amber.700", variable: "--bw-color-amber-700", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#7a4a01", "#7a4a01", "#7a4a01", "#7a4a01"] },
    TokenInfo { path: "color.amber.800", variable: "--bw-color-amber-800", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#623b00", "#623b00", "#623b00", "#623b00"] },
    TokenInfo { path: "color.amber.900", variable: "--bw-color-amber-900", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#4a2b01", "#4a2b01", "#4a2b01", "#4a2b01"] },
    TokenInfo { path: "color.amber.950", variable: "--bw-color-amber-950", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#321c00", "#321c00", "#321c00", "#321c00"] },
    TokenInfo { path: "color.green.50", variable: "--bw-color-green-50", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#f2f9f4", "#f2f9f4", "#f2f9f4", "#f2f9f4"] },
    TokenInfo { path: "color.green.100", variable: "--bw-color-green-100", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#e2f2e6", "#e2f2e6", "#e2f2e6", "#e2f2e6"] },
    TokenInfo { path: "color.green.200", variable: "--bw-color-green-200", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#c8e5d0", "#c8e5d0", "#c8e5d0", "#c8e5d0"] },
    TokenInfo { path: "color.green.300", variable: "--bw-color-green-300", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#9fd2b0", "#9fd2b0", "#9fd2b0", "#9fd2b0"] },
    TokenInfo { path: "color.green.400", variable: "--bw-color-green-400", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#6bba88", "#6bba88", "#6bba88", "#6bba88"] },
    TokenInfo { path: "color.green.500", variable: "--bw-color-green-500", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#299e60", "#299e60", "#299e60", "#299e60"] },
    TokenInfo { path: "color.green.600", variable: "--bw-color-green-600", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#027e47", "#027e47", "#027e47", "#027e47"] },
    TokenInfo { path: "color.green.700", variable: "--bw-color-green-700", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#01683a", "#01683a", "#01683a", "#01683a"] },
    TokenInfo { path: "color.green.800", variable: "--bw-color-green-800", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#01532d", "#01532d", "#01532d", "#01532d"] },
    TokenInfo { path: "color.green.900", variable: "--bw-color-green-900", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#003e20", "#003e20", "#003e20", "#003e20"] },
    TokenInfo { path: "color.green.950", variable: "--bw-color-green-950", kind: Kind::Color, tier: Tier::Primitive, description: "", values: ["#042915", "#042915", "#042915", "#042915"] },
    TokenInfo { path: "space.half", variable: "--bw-space-half", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["0.125rem", "0.125rem", "0.125rem", "0.125rem"] },
    TokenInfo { path: "space.0", variable: "--bw-space-0", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["0rem", "0rem", "0rem", "0rem"] },
    TokenInfo { path: "space.1", variable: "--bw-space-1", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["0.25rem", "0.25rem", "0.25rem", "0.25rem"] },
    TokenInfo { path: "space.2", variable: "--bw-space-2", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["0.5rem", "0.5rem", "0.5rem", "0.5rem"] },
    TokenInfo { path: "space.3", variable: "--bw-space-3", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["0.75rem", "0.75rem", "0.75rem", "0.75rem"] },
    TokenInfo { path: "space.4", variable: "--bw-space-4", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["1rem", "1rem", "1rem", "1rem"] },
    TokenInfo { path: "space.5", variable: "--bw-space-5", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["1.25rem", "1.25rem", "1.25rem", "1.25rem"] },
    TokenInfo { path: "space.6", variable: "--bw-space-6", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["1.5rem", "1.5rem", "1.5rem", "1.5rem"] },
    TokenInfo { path: "space.7", variable: "--bw-space-7", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["1.75rem", "1.75rem", "1.75rem", "1.75rem"] },
    TokenInfo { path: "space.8", variable: "--bw-space-8", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["2rem", "2rem", "2rem", "2rem"] },
    TokenInfo { path: "space.9", variable: "--bw-space-9", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["2.25rem", "2.25rem", "2.25rem", "2.25rem"] },
    TokenInfo { path: "space.10", variable: "--bw-space-10", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["2.5rem", "2.5rem", "2.5rem", "2.5rem"] },
    TokenInfo { path: "space.11", variable: "--bw-space-11", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["2.75rem", "2.75rem", "2.75rem", "2.75rem"] },
    TokenInfo { path: "space.12", variable: "--bw-space-12", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["3rem", "3rem", "3rem", "3rem"] },
    TokenInfo { path: "space.16", variable: "--bw-space-16", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["4rem", "4rem", "4rem", "4rem"] },
    TokenInfo { path: "font.family.sans", variable: "--bw-font-family-sans", kind: Kind::FontFamily, tier: Tier::Primitive, description: "", values: ["\"Inter\", system-ui, -apple-system, \"Segoe UI\", \"Roboto\", sans-serif", "\"Inter\", system-ui, -apple-system, \"Segoe UI\", \"Roboto\", sans-serif", "\"Inter\", system-ui, -apple-system, \"Segoe UI\", \"Roboto\", sans-serif", "\"Inter\", system-ui, -apple-system, \"Segoe UI\", \"Roboto\", sans-serif"] },
    TokenInfo { path: "font.family.mono", variable: "--bw-font-family-mono", kind: Kind::FontFamily, tier: Tier::Primitive, description: "", values: ["ui-monospace, \"Menlo\", \"Consolas\", monospace", "ui-monospace, \"Menlo\", \"Consolas\", monospace", "ui-monospace, \"Menlo\", \"Consolas\", monospace", "ui-monospace, \"Menlo\", \"Consolas\", monospace"] },
    TokenInfo { path: "font.size.xs", variable: "--bw-font-size-xs", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["0.75rem", "0.75rem", "0.75rem", "0.75rem"] },
    TokenInfo { path: "font.size.sm", variable: "--bw-font-size-sm", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["0.875rem", "0.875rem", "0.875rem", "0.875rem"] },
    TokenInfo { path: "font.size.md", variable: "--bw-font-size-md", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["1rem", "1rem", "1rem", "1rem"] },
    TokenInfo { path: "font.size.lg", variable: "--bw-font-size-lg", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["1.125rem", "1.125rem", "1.125rem", "1.125rem"] },
    TokenInfo { path: "font.size.xl", variable: "--bw-font-size-xl", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["1.25rem", "1.25rem", "1.25rem", "1.25rem"] },
    TokenInfo { path: "font.size.2xl", variable: "--bw-font-size-2xl", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["1.5rem", "1.5rem", "1.5rem", "1.5rem"] },
    TokenInfo { path: "font.size.3xl", variable: "--bw-font-size-3xl", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["2rem", "2rem", "2rem", "2rem"] },
    TokenInfo { path: "font.line-height.xs", variable: "--bw-font-line-height-xs", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["1rem", "1rem", "1rem", "1rem"] },
    TokenInfo { path: "font.line-height.sm", variable: "--bw-font-line-height-sm", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["1.25rem", "1.25rem", "1.25rem", "1.25rem"] },
    TokenInfo { path: "font.line-height.md", variable: "--bw-font-line-height-md", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["1.5rem", "1.5rem", "1.5rem", "1.5rem"] },
    TokenInfo { path: "font.line-height.lg", variable: "--bw-font-line-height-lg", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["1.75rem", "1.75rem", "1.75rem", "1.75rem"] },
    TokenInfo { path: "font.line-height.xl", variable: "--bw-font-line-height-xl", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["1.75rem", "1.75rem", "1.75rem", "1.75rem"] },
    TokenInfo { path: "font.line-height.2xl", variable: "--bw-font-line-height-2xl", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["2rem", "2rem", "2rem", "2rem"] },
    TokenInfo { path: "font.line-height.3xl", variable: "--bw-font-line-height-3xl", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["2.5rem", "2.5rem", "2.5rem", "2.5rem"] },
    TokenInfo { path: "font.weight.regular", variable: "--bw-font-weight-regular", kind: Kind::FontWeight, tier: Tier::Primitive, description: "", values: ["400", "400", "400", "400"] },
    TokenInfo { path: "font.weight.medium", variable: "--bw-font-weight-medium", kind: Kind::FontWeight, tier: Tier::Primitive, description: "", values: ["500", "500", "500", "500"] },
    TokenInfo { path: "font.weight.semibold", variable: "--bw-font-weight-semibold", kind: Kind::FontWeight, tier: Tier::Primitive, description: "", values: ["600", "600", "600", "600"] },
    TokenInfo { path: "font.weight.bold", variable: "--bw-font-weight-bold", kind: Kind::FontWeight, tier: Tier::Primitive, description: "", values: ["700", "700", "700", "700"] },
    TokenInfo { path: "radius.none", variable: "--bw-radius-none", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["0px", "0px", "0px", "0px"] },
    TokenInfo { path: "radius.sm", variable: "--bw-radius-sm", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["4px", "4px", "4px", "4px"] },
    TokenInfo { path: "radius.md", variable: "--bw-radius-md", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["6px", "6px", "6px", "6px"] },
    TokenInfo { path: "radius.lg", variable: "--bw-radius-lg", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["8px", "8px", "8px", "8px"] },
    TokenInfo { path: "radius.xl", variable: "--bw-radius-xl", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["12px", "12px", "12px", "12px"] },
    TokenInfo { path: "radius.full", variable: "--bw-radius-full", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["9999px", "9999px", "9999px", "9999px"] },
    TokenInfo { path: "border-width.thin", variable: "--bw-border-width-thin", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["1px", "1px", "1px", "1px"] },
    TokenInfo { path: "border-width.thick", variable: "--bw-border-width-thick", kind: Kind::Dimension, tier: Tier::Primitive, description: "", values: ["2px", "2px", "2px", "2px"] },
    TokenInfo { path: "shadow.none", variable: "--bw-shadow-none", kind: Kind::Shadow, tier: Tier::Primitive, description: "", values: ["0px 0px 0px 0px #0e111800", "0px 0px 0px 0px #0e111800", "0px 0px 0px 0px #0e111800", "0px 0px 0px 0px #0e111800"] },
    TokenInfo { path: "shadow.sm", variable: "--bw-shadow-sm", kind: Kind::Shadow, tier: Tier::Primitive, description: "", values: ["0px 1px 2px 0px rgb(14 17 24 / 0.08)", "0px 1px 2px 0px rgb(14 17 24 / 0.08)", "0px 1px 2px 0px rgb(14 17 24 / 0.08)", "0px 1px 2px 0px rgb(14 17 24 / 0.08)"] },
    TokenInfo { path: "shadow.md", variable: "--bw-shadow-md", kind: Kind::Shadow, tier: Tier::Primitive, description: "", values: ["0px 1px 2px 0px rgb(14 17 24 / 0.06), 0px 4px 12px -2px rgb(14 17 24 / 0.12)", "0px 1px 2px 0px rgb(14 17 24 / 0.06), 0px 4px 12px -2px rgb(14 17 24 / 0.12)", "0px 1px 2px 0px rgb(14 17 24 / 0.06), 0px 4px 12px -2px rgb(14 17 24 / 0.12)", "0px 1px 2px 0px rgb(14 17 24 / 0.06), 0px 4px 12px -2px rgb(14 17 24 / 0.12)"] },
    TokenInfo { path: "shadow.lg", variable: "--bw-shadow-lg", kind: Kind::Shadow, tier: Tier::Primitive, description: "", values: ["0px 2px 6px 0px rgb(14 17 24 / 0.06), 0px 16px 40px -8px rgb(14 17 24 / 0.22)", "0px 2px 6px 0px rgb(14 17 24 / 0.06), 0px 16px 40px -8px rgb(14 17 24 / 0.22)", "0px 2px 6px 0px rgb(14 17 24 / 0.06), 0px 16px 40px -8px rgb(14 17 24 / 0.22)", "0px 2px 6px 0px rgb(14 17 24 / 0.06), 0px 16px 40px -8px rgb(14 17 24 / 0.22)"] },
    TokenInfo { path: "duration.fast", variable: "--bw-duration-fast", kind: Kind::Duration, tier: Tier::Primitive, description: "", values: ["120ms", "120ms", "120ms", "120ms"] },
    TokenInfo { path: "duration.normal", variable: "--bw-duration-normal", kind: Kind::Duration, tier: Tier::Primitive, description: "", values: ["200ms", "200ms", "200ms", "200ms"] },
    TokenInfo { path: "duration.slow", variable: "--bw-duration-slow", kind: Kind::Duration, tier: Tier::Primitive, description: "", values: ["320ms", "320ms", "320ms", "320ms"] },
    TokenInfo { path: "duration.loop", variable: "--bw-duration-loop", kind: Kind::Duration, tier: Tier::Primitive, description: "", values: ["800ms", "800ms", "800ms", "800ms"] },
    TokenInfo { path: "easing.standard", variable: "--bw-easing-standard", kind: Kind::CubicBezier, tier: Tier::Primitive, description: "", values: ["cubic-bezier(0.2, 0, 0, 1)", "cubic-bezier(0.2, 0, 0, 1)", "cubic-bezier(0.2, 0, 0, 1)", "cubic-bezier(0.2, 0, 0, 1)"] },
    TokenInfo { path: "easing.enter", variable: "--bw-easing-enter", kind: Kind::CubicBezier, tier: Tier::Primitive, description: "", values: ["cubic-bezier(0, 0, 0.2, 1)", "cubic-bezier(0, 0, 0.2, 1)", "cubic-bezier(0, 0, 0.2, 1)", "cubic-bezier(0, 0, 0.2, 1)"] },
    TokenInfo { path: "easing.exit", variable: "--bw-easing-exit", kind: Kind::CubicBezier, tier: Tier::Primitive, description: "", values: ["cubic-bezier(0.4, 0, 1, 1)", "cubic-bezier(0.4, 0, 1, 1)", "cubic-bezier(0.4, 0, 1, 1)", "cubic-bezier(0.4, 0, 1, 1)"] },
    TokenInfo { path: "color.text.default", variable: "--bw-color-text-default", kind: Kind::Color, tier: Tier::Semantic, description: "Body text.", values: ["var(--bw-color-gray-900)", "var(--bw-color-gray-50)", "var(--bw-color-black)", "var(--bw-color-white)"] },
    TokenInfo { path: "color.text.muted", variable: "--bw-color-text-muted", kind: Kind::Color, tier: Tier::Semantic, description: "Secondary text.", values: ["var(--bw-color-gray-600)", "var(--bw-color-gray-400)", "var(--bw-color-gray-800)", "var(--bw-color-gray-200)"] },
    TokenInfo { path: "color.text.placeholder", variable: "--bw-color-text-placeholder", kind: Kind::Color, tier: Tier::Semantic, description: "The example in an empty control.", values: ["var(--bw-color-text-muted)", "var(--bw-color-text-muted)", "var(--bw-color-gray-600)", "var(--bw-color-gray-400)"] },
    TokenInfo { path: "color.text.disabled", variable: "--bw-color-text-disabled", kind: Kind::Color, tier: Tier::Semantic, description: "Text of a disabled control.", values: ["var(--bw-color-gray-500)", "var(--bw-color-gray-500)", "var(--bw-color-gray-600)", "var(--bw-color-gray-400)"] },
    TokenInfo { path: "color.text.accent", variable: "--bw-color-text-accent", kind: Kind::Color, tier: Tier::Semantic, description: "Links and emphasis.", values: ["var(--bw-color-brand-600)", "var(--bw-color-brand-300)", "var(--bw-color-brand-800)", "var(--bw-color-brand-300)"] },
    TokenInfo { path: "color.text.danger", variable: "--bw-color-text-danger", kind: Kind::Color, tier: Tier::Semantic, description: "Error text.", values: ["var(--bw-color-red-700)", "var(--bw-color-red-300)", "var(--bw-color-red-800)", "var(--bw-color-red-200)"] },
    TokenInfo { path: "color.text.success", variable: "--bw-color-text-success", kind: Kind::Color, tier: Tier::Semantic, description: "Success text.", values: ["var(--bw-color-green-700)", "var(--bw-color-green-300)", "var(--bw-color-green-900)", "var(--bw-color-green-200)"] },
    TokenInfo { path: "color.text.warning", variable: "--bw-color-text-warning", kind: Kind::Color, tier: Tier::Semantic, description: "Warning text.", values: ["var(--bw-color-amber-700)", "var(--bw-color-amber-300)", "var(--bw-color-amber-900)", "var(--bw-color-amber-200)"] },
    TokenInfo { path: "color.background.page", variable: "--bw-color-background-page", kind: Kind::Color, tier: Tier::Semantic, description: "The page.", values: ["var(--bw-color-white)", "var(--bw-color-gray-950)", "var(--bw-color-white)", "var(--bw-color-black)"] },
    TokenInfo { path: "color.background.surface", variable: "--bw-color-background-surface", kind: Kind::Color, tier: Tier::Semantic, description: "Side bars and tool bars.", values: ["var(--bw-color-gray-50)", "var(--bw-color-gray-900)", "var(--bw-color-white)", "var(--bw-color-black)"] },
    TokenInfo { path: "color.background.overlay", variable: "--bw-color-background-overlay", kind: Kind::Color, tier: Tier::Semantic, description: "Cards, and what floats above the page.", values: ["var(--bw-color-white)", "var(--bw-color-gray-900)", "var(--bw-color-white)", "var(--bw-color-gray-950)"] },
    TokenInfo { path: "color.background.raised", variable: "--bw-color-background-raised", kind: Kind::Color, tier: Tier::Semantic, description: "What is lifted off a track.", values: ["var(--bw-color-white)", "var(--bw-color-gray-700)", "var(--bw-color-white)", "var(--bw-color-gray-700)"] },
    TokenInfo { path: "color.background.subtle", variable: "--bw-color-background-subtle", kind: Kind::Color, tier: Tier::Semantic, description: "Tracks and wells.", values: ["var(--bw-color-gray-100)", "var(--bw-color-gray-900)", "var(--bw-color-gray-100)", "var(--bw-color-gray-900)"] },
    TokenInfo { path: "color.background.hover", variable: "--bw-color-background-hover", kind: Kind::Color, tier: Tier::Semantic, description: "A quiet control under the pointer.", values: ["var(--bw-color-gray-100)", "var(--bw-color-gray-800)", "var(--bw-color-gray-200)", "var(--bw-color-gray-800)"] },
    TokenInfo { path: "color.background.pressed", variable: "--bw-color-background-pressed", kind: Kind::Color, tier: Tier::Semantic, description: "A quiet control being pressed.", values: ["var(--bw-color-gray-200)", "var(--bw-color-gray-700)", "var(--bw-color-gray-300)", "var(--bw-color-gray-700)"] },
    TokenInfo { path: "color.background.disabled", variable: "--bw-color-background-disabled", kind: Kind::Color, tier: Tier::Semantic, description: "A disabled control.", values: ["var(--bw-color-gray-100)", "var(--bw-color-gray-900)", "var(--bw-color-gray-100)", "var(--bw-color-gray-900)"] },
    TokenInfo { path: "color.background.accent", variable: "--bw-color-background-accent", kind: Kind::Color, tier: Tier::Semantic, description: "A tint behind accent text.", values: ["var(--bw-color-brand-100)", "var(--bw-color-brand-950)", "var(--bw-color-brand-100)", "var(--bw-color-brand-950)"] },
    TokenInfo { path: "color.background.danger", variable: "--bw-color-background-danger", kind: Kind::Color, tier: Tier::Semantic, description: "A tint behind error text.", values: ["var(--bw-color-red-50)", "var(--bw-color-red-950)", "var(--bw-color-red-50)", "var(--bw-color-red-950)"] },
    TokenInfo { path: "color.background.success", variable: "--bw-color-background-success", kind: Kind::Color, tier: Tier::Semantic, description: "A tint behind success text.", values: ["var(--bw-color-green-50)", "var(--bw-color-green-950)", "var(--bw-color-green-50)", "var(--bw-color-green-950)"] },
    TokenInfo { path: "color.background.warning", variable: "--bw-color-background-warning", kind: Kind::Color, tier: Tier::Semantic, description: "A tint behind warning text.", values: ["var(--bw-color-amber-50)", "var(--bw-color-amber-950)", "var(--bw-color-amber-50)", "var(--bw-color-amber-950)"] },
    TokenInfo { path: "color.border.subtle", variable: "--bw-color-border-subtle", kind: Kind::Color, tier: Tier::Semantic, description: "Dividers.", values: ["var(--bw-color-gray-200)", "var(--bw-color-gray-800)", "var(--bw-color-gray-700)", "var(--bw-color-gray-400)"] },
    TokenInfo { path: "color.border.default", variable: "--bw-color-border-default", kind: Kind::Color, tier: Tier::Semantic, description: "Outlines of things that their text identifies.", values: ["var(--bw-color-gray-300)", "var(--bw-color-gray-700)", "var(--bw-color-black)", "var(--bw-color-white)"] },
    TokenInfo { path: "color.border.strong", variable: "--bw-color-border-strong", kind: Kind::Color, tier: Tier::Semantic, description: "Outlines that alone identify a control or its state.", values: ["var(--bw-color-gray-500)", "var(--bw-color-gray-500)", "var(--bw-color-black)", "var(--bw-color-white)"] },
    TokenInfo { path: "color.border.accent", variable: "--bw-color-border-accent", kind: Kind::Color, tier: Tier::Semantic, description: "The mark of a selection.", values: ["var(--bw-color-brand-600)", "var(--bw-color-brand-400)", "var(--bw-color-brand-800)", "var(--bw-color-brand-300)"] },
    TokenInfo { path: "color.border.focus", variable: "--bw-color-border-focus", kind: Kind::Color, tier: Tier::Semantic, description: "The focus ring.", values: ["var(--bw-color-brand-600)", "var(--bw-color-brand-400)", "var(--bw-color-black)", "var(--bw-color-white)"] },
    TokenInfo { path: "color.action.primary.background", variable: "--bw-color-action-primary-background", kind: Kind::Color, tier: Tier::Semantic, description: "The main action.", values: ["var(--bw-color-brand-600)", "var(--bw-color-brand-400)", "var(--bw-color-brand-800)", "var(--bw-color-brand-300)"] },
    TokenInfo { path: "color.action.primary.hover", variable: "--bw-color-action-primary-hover", kind: Kind::Color, tier: Tier::Semantic, description: "The main action under the pointer.", values: ["var(--bw-color-brand-700)", "var(--bw-color-brand-300)", "var(--bw-color-brand-900)", "var(--bw-color-brand-200)"] },
    TokenInfo { path: "color.action.primary.pressed", variable: "--bw-color-action-primary-pressed", kind: Kind::Color, tier: Tier::Semantic, description: "The main action being pressed.", values: ["var(--bw-color-brand-800)", "var(--bw-color-brand-200)", "var(--bw-color-brand-950)", "var(--bw-color-brand-100)"] },
    TokenInfo { path: "color.action.primary.text", variable: "--bw-color-action-primary-text", kind: Kind::Color, tier: Tier::Semantic, description: "Text on the main action.", values: ["var(--bw-color-white)", "var(--bw-color-gray-950)", "var(--bw-color-white)", "var(--bw-color-black)"] },
    TokenInfo { path: "color.action.secondary.background", variable: "--bw-color-action-secondary-background", kind: Kind::Color, tier: Tier::Semantic, description: "A supporting action.", values: ["var(--bw-color-brand-100)", "var(--bw-color-brand-950)", "var(--bw-color-brand-100)", "var(--bw-color-brand-950)"] },
    TokenInfo { path: "color.action.secondary.hover", variable: "--bw-color-action-secondary-hover", kind: Kind::Color, tier: Tier::Semantic, description: "A supporting action under the pointer.", values: ["var(--bw-color-brand-200)", "var(--bw-color-brand-900)", "var(--bw-color-brand-200)", "var(--bw-color-brand-900)"] },
    TokenInfo { path: "color.action.secondary.pressed", variable: "--bw-color-action-secondary-pressed", kind: Kind::Color, tier: Tier::Semantic, description: "A supporting action being pressed.", values: ["var(--bw-color-brand-300)", "var(--bw-color-brand-800)", "var(--bw-color-brand-300)", "var(--bw-color-brand-800)"] },
    TokenInfo { path: "color.action.secondary.text", variable: "--bw-color-action-secondary-text", kind: Kind::Color, tier: Tier::Semantic, description: "Text on a supporting action.", values: ["var(--bw-color-brand-800)", "var(--bw-color-brand-200)", "var(--bw-color-brand-950)", "var(--bw-color-brand-100)"] },
    TokenInfo { path: "color.action.danger.background", variable: "--bw-color-action-danger-background", kind: Kind::Color, tier: Tier::Semantic, description: "A destructive action.", values: ["var(--bw-color-red-600)", "var(--bw-color-red-400)", "var(--bw-color-red-800)", "var(--bw-color-red-300)"] },
    TokenInfo { path: "color.action.danger.hover", variable: "--bw-color-action-danger-hover", kind: Kind::Color, tier: Tier::Semantic, description: "A destructive action under the pointer.", values: ["var(--bw-color-red-700)", "var(--bw-color-red-300)", "var(--bw-color-red-900)", "var(--bw-color-red-200)"] },
    TokenInfo { path: "color.action.danger.pressed", variable: "--bw-color-action-danger-pressed", kind: Kind::Color, tier: Tier::Semantic, description: "A destructive action being pressed.", values: ["var(--bw-color-red-800)", "var(--bw-color-red-200)", "var(--bw-color-red-950)", "var(--bw-color-red-100)"] },
    TokenInfo { path: "color.action.danger.text", variable: "--bw-color-action-danger-text", kind: Kind::Color, tier: Tier::Semantic, description: "Text on a destructive action.", values: ["var(--bw-color-white)", "var(--bw-color-gray-950)", "var(--bw-color-white)", "var(--bw-color-black)"] },
    TokenInfo { path: "font.body", variable: "--bw-font-body", kind: Kind::FontFamily, tier: Tier::Semantic, description: "The typeface of all components.", values: ["var(--bw-font-family-sans)", "var(--bw-font-family-sans)", "var(--bw-font-family-sans)", "var(--bw-font-family-sans)"] },
    TokenInfo { path: "control.radius", variable: "--bw-control-radius", kind: Kind::Dimension, tier: Tier::Semantic, description: "Corners of buttons and fields.", values: ["var(--bw-radius-md)", "var(--bw-radius-md)", "var(--bw-radius-md)", "var(--bw-radius-md)"] },
    TokenInfo { path: "control.height.sm", variable: "--bw-control-height-sm", kind: Kind::Dimension, tier: Tier::Semantic, description: "Height of a small control.", values: ["var(--bw-space-7)", "var(--bw-space-7)", "var(--bw-space-7)", "var(--bw-space-7)"] },
    TokenInfo { path: "control.height.md", variable: "--bw-control-height-md", kind: Kind::Dimension, tier: Tier::Semantic, description: "Height of a medium control.", values: ["var(--bw-space-9)", "var(--bw-space-9)", "var(--bw-space-9)", "var(--bw-space-9)"] },
    TokenInfo { path: "control.height.lg", variable: "--bw-control-height-lg", kind: Kind::Dimension, tier: Tier::Semantic, description: "Height of a large control.", values: ["var(--bw-space-11)", "var(--bw-space-11)", "var(--bw-space-11)", "var(--bw-space-11)"] },
    TokenInfo { path: "focus-ring.width", variable: "--bw-focus-ring-width", kind: Kind::Dimension, tier: Tier::Semantic, description: "Thickness of the focus ring.", values: ["var(--bw-border-width-thick)", "var(--bw-border-width-thick)", "3px", "3px"] },
    TokenInfo { path: "focus-ring.offset", variable: "--bw-focus-ring-offset", kind: Kind::Dimension, tier: Tier::Semantic, description: "Gap between a control and its focus ring.", values: ["var(--bw-space-half)", "var(--bw-space-half)", "var(--bw-space-half)", "var(--bw-space-half)"] },
    TokenInfo { path: "button.radius", variable: "--bw-button-radius", kind: Kind::Dimension, tier: Tier::Component, description: "Corners.", values: ["var(--bw-control-radius)", "var(--bw-control-radius)", "var(--bw-control-radius)", "var(--bw-control-radius)"] },
    TokenInfo { path: "button.border-width", variable: "--bw-button-border-width", kind: Kind::Dimension, tier: Tier::Component, description: "Thickness of the outline.", values: ["var(--bw-border-width-thin)", "var(--bw-border-width-thin)", "var(--bw-border-width-thin)", "var(--bw-border-width-thin)"] },
    TokenInfo { path: "button.font-weight", variable: "--bw-button-font-weight", kind: Kind::FontWeight, tier: Tier::Component, description: "Weight of the label.", values: ["var(--bw-font-weight-medium)", "var(--bw-font-weight-medium)", "var(--bw-font-weight-medium)", "var(--bw-font-weight-medium)"] },
    TokenInfo { path: "button.gap", variable: "--bw-button-gap", kind: Kind::Dimension, tier: Tier::Component, description: "Space between icon and label.", values: ["var(--bw-space-2)", "var(--bw-space-2)", "var(--bw-space-2)", "var(--bw-space-2)"] },
    TokenInfo { path: "button.padding.sm", variable: "--bw-button-padding-sm", kind: Kind::Dimension, tier: Tier::Component, description: "Side padding of a small button.", values: ["var(--bw-space-3)", "var(--bw-space-3)", "var(--bw-space-3)", "var(--bw-space-3)"] },
    TokenInfo { path: "button.padding.md", variable: "--bw-button-padding-md", kind: Kind::Dimension, tier: Tier::Component, description: "Side padding of a medium button.", values: ["var(--bw-space-4)", "var(--bw-space-4)", "var(--bw-space-4)", "var(--bw-space-4)"] },
    TokenInfo { path: "button.padding.lg", variable: "--bw-button-padding-lg", kind: Kind::Dimension, tier: Tier::Component, description: "Side padding of a large button.", values: ["var(--bw-space-5)", "var(--bw-space-5)", "var(--bw-space-5)", "var(--bw-space-5)"] },
    TokenInfo { path: "button.shadow", variable: "--bw-button-shadow", kind: Kind::Shadow, tier: Tier::Component, description: "Shadow of filled and outlined buttons.", values: ["var(--bw-shadow-sm)", "var(--bw-shadow-sm)", "var(--bw-shadow-sm)", "var(--bw-shadow-sm)"] },
    TokenInfo { path: "button.primary-border", variable: "--bw-button-primary-border", kind: Kind::Color, tier: Tier::Component, description: "Outline of a primary button, for a colour that is faint on the page.", values: ["var(--bw-color-transparent)", "var(--bw-color-transparent)", "var(--bw-color-transparent)", "var(--bw-color-transparent)"] },
    TokenInfo { path: "alert.radius", variable: "--bw-alert-radius", kind: Kind::Dimension, tier: Tier::Component, description: "Corners.", values: ["var(--bw-radius-lg)", "var(--bw-radius-lg)", "var(--bw-radius-lg)", "var(--bw-radius-lg)"] },
    TokenInfo { path: "card.radius", variable: "--bw-card-radius", kind: Kind::Dimension, tier: Tier::Component, description: "Corners.", values: ["var(--bw-radius-xl)", "var(--bw-radius-xl)", "var(--bw-radius-xl)", "var(--bw-radius-xl)"] },
    TokenInfo { path: "card.padding", variable: "--bw-card-padding", kind: Kind::Dimension, tier: Tier::Component, description: "Space inside.", values: ["var(--bw-space-6)", "var(--bw-space-6)", "var(--bw-space-6)", "var(--bw-space-6)"] },
    TokenInfo { path: "card.shadow", variable: "--bw-card-shadow", kind: Kind::Shadow, tier: Tier::Component, description: "Shadow.", values: ["var(--bw-shadow-sm)", "var(--bw-shadow-sm)", "var(--bw-shadow-sm)", "var(--bw-shadow-sm)"] },
    TokenInfo { path: "choice.size", variable: "--bw-choice-size", kind: Kind::Dimension, tier: Tier::Component, description: "Size of a checkbox or a radio. A switch is in proportion.", values: ["var(--bw-space-4)", "var(--bw-space-4)", "var(--bw-space-4)", "var(--bw-space-4)"] },
    TokenInfo { path: "choice.radius", variable: "--bw-choice-radius", kind: Kind::Dimension, tier: Tier::Component, description: "Corners of a checkbox.", values: ["var(--bw-radius-sm)", "var(--bw-radius-sm)", "var(--bw-radius-sm)", "var(--bw-radius-sm)"] },
    TokenInfo { path: "choice.fill", variable: "--bw-choice-fill", kind: Kind::Color, tier: Tier::Component, description: "A checkbox, radio or switch that is on.", values: ["var(--bw-color-action-primary-background)", "var(--bw-color-action-primary-background)", "var(--bw-color-action-primary-background)", "var(--bw-color-action-primary-background)"] },
    TokenInfo { path: "choice.mark", variable: "--bw-choice-mark", kind: Kind::Color, tier: Tier::Component, description: "Its tick, dot or thumb.", values: ["var(--bw-color-action-primary-text)", "var(--bw-color-action-primary-text)", "var(--bw-color-action-primary-text)", "var(--bw-color-action-primary-text)"] },
    TokenInfo { path: "dialog.radius", variable: "--bw-dialog-radius", kind: Kind::Dimension, tier: Tier::Component, description: "Corners.", values: ["var(--bw-radius-xl)", "var(--bw-radius-xl)", "var(--bw-radius-xl)", "var(--bw-radius-xl)"] },
    TokenInfo { path: "dialog.padding", variable: "--bw-dialog-padding", kind: Kind::Dimension, tier: Tier::Component, description: "Space inside.", values: ["var(--bw-space-6)", "var(--bw-space-6)", "var(--bw-space-6)", "var(--bw-space-6)"] },
    TokenInfo { path: "dialog.shadow", variable: "--bw-dialog-shadow", kind: Kind::Shadow, tier: Tier::Component, description: "Shadow.", values: ["var(--bw-shadow-lg)", "var(--bw-shadow-lg)", "var(--bw-shadow-lg)", "var(--bw-shadow-lg)"] },
    TokenInfo { path: "dialog.backdrop", variable: "--bw-dialog-backdrop", kind: Kind::Color, tier: Tier::Component, description: "What dims the page.", values: ["var(--bw-color-scrim)", "var(--bw-color-scrim)", "var(--bw-color-scrim)", "var(--bw-color-scrim)"] },
    TokenInfo { path: "popup.radius", variable: "--bw-popup-radius", kind: Kind::Dimension, tier: Tier::Component, description: "Corners of popovers, menus, lists and toasts.", values: ["var(--bw-radius-lg)", "var(--bw-radius-lg)", "var(--bw-radius-lg)", "var(--bw-radius-lg)"] },
    TokenInfo { path: "popup.shadow", variable: "--bw-popup-shadow", kind: Kind::Shadow, tier: Tier::Component, description: "Their shadow.", values: ["var(--bw-shadow-md)", "var(--bw-shadow-md)", "var(--bw-shadow-md)", "var(--bw-shadow-md)"] },
    TokenInfo { path: "popup.offset", variable: "--bw-popup-offset", kind: Kind::Dimension, tier: Tier::Component, description: "Space between a popup and its trigger.", values: ["var(--bw-space-1)", "var(--bw-space-1)", "var(--bw-space-1)", "var(--bw-space-1)"] },
    TokenInfo { path: "item.radius", variable: "--bw-item-radius", kind: Kind::Dimension, tier: Tier::Component, description: "Corners of an item in a menu, list or tree.", values: ["var(--bw-radius-sm)", "var(--bw-radius-sm)", "var(--bw-radius-sm)", "var(--bw-radius-sm)"] },
    TokenInfo { path: "item.height", variable: "--bw-item-height", kind: Kind::Dimension, tier: Tier::Component, description: "Height of an item.", values: ["var(--bw-space-8)", "var(--bw-space-8)", "var(--bw-space-8)", "var(--bw-space-8)"] },
    TokenInfo { path: "tooltip.background", variable: "--bw-tooltip-background", kind: Kind::Color, tier: Tier::Component, description: "Behind the text.", values: ["var(--bw-color-text-default)", "var(--bw-color-text-default)", "var(--bw-color-text-default)", "var(--bw-color-text-default)"] },
    TokenInfo { path: "tooltip.text", variable: "--bw-tooltip-text", kind: Kind::Color, tier: Tier::Component, description: "The text.", values: ["var(--bw-color-background-page)", "var(--bw-color-background-page)", "var(--bw-color-background-page)", "var(--bw-color-background-page)"] },
    TokenInfo { path: "field.gap", variable: "--bw-field-gap", kind: Kind::Dimension, tier: Tier::Component, description: "Space between label, control and help.", values: ["var(--bw-space-2)", "var(--bw-space-2)", "var(--bw-space-2)", "var(--bw-space-2)"] },
    TokenInfo { path: "field.label-weight", variable: "--bw-field-label-weight", kind: Kind::FontWeight, tier: Tier::Component, description: "Weight of the label.", values: ["var(--bw-font-weight-medium)", "var(--bw-font-weight-medium)", "var(--bw-font-weight-medium)", "var(--bw-font-weight-medium)"] },
    TokenInfo { path: "input.radius", variable: "--bw-input-radius", kind: Kind::Dimension, tier: Tier::Component, description: "Corners.", values: ["var(--bw-control-radius)", "var(--bw-control-radius)", "var(--bw-control-radius)", "var(--bw-control-radius)"] },
    TokenInfo { path: "input.padding", variable: "--bw-input-padding", kind: Kind::Dimension, tier: Tier::Component, description: "Side padding.", values: ["var(--bw-space-3)", "var(--bw-space-3)", "var(--bw-space-3)", "var(--bw-space-3)"] },
    TokenInfo { path: "input.background", variable: "--bw-input-background", kind: Kind::Color, tier: Tier::Component, description: "Behind the text.", values: ["var(--bw-color-background-page)", "var(--bw-color-background-page)", "var(--bw-color-background-page)", "var(--bw-color-background-page)"] },
    TokenInfo { path: "input.border", variable: "--bw-input-border", kind: Kind::Color, tier: Tier::Component, description: "The outline.", values: ["var(--bw-color-border-strong)", "var(--bw-color-border-strong)", "var(--bw-color-border-strong)", "var(--bw-color-border-strong)"] },
    TokenInfo { path: "shell.header-height", variable: "--bw-shell-header-height", kind: Kind::Dimension, tier: Tier::Component, description: "Height of an app's header.", values: ["3.5rem", "3.5rem", "3.5rem", "3.5rem"] },
    TokenInfo { path: "shell.sidebar-width", variable: "--bw-shell-sidebar-width", kind: Kind::Dimension, tier: Tier::Component, description: "Width of its sidebar.", values: ["15rem", "15rem", "15rem", "15rem"] },
    TokenInfo { path: "shell.padding", variable: "--bw-shell-padding", kind: Kind::Dimension, tier: Tier::Component, description: "Space around its main content.", values: ["var(--bw-space-6)", "var(--bw-space-6)", "var(--bw-space-6)", "var(--bw-space-6)"] },
    TokenInfo { path: "nav.radius", variable: "--bw-nav-radius", kind: Kind::Dimension, tier: Tier::Component, description: "Corners of a link.", values: ["var(--bw-control-radius)", "var(--bw-control-radius)", "var(--bw-control-radius)", "var(--bw-control-radius)"] },
    TokenInfo { path: "heading.font", variable: "--bw-heading-font", kind: Kind::FontFamily, tier: Tier::Component, description: "The typeface of headings.", values: ["var(--bw-font-body)", "var(--bw-font-body)", "var(--bw-font-body)", "var(--bw-font-body)"] },
    TokenInfo { path: "heading.weight", variable: "--bw-heading-weight", kind: Kind::FontWeight, tier: Tier::Component, description: "Their weight.", values: ["var(--bw-font-weight-semibold)", "var(--bw-font-weight-semibold)", "var(--bw-font-weight-semibold)", "var(--bw-font-weight-semibold)"] },
    TokenInfo { path: "badge.radius", variable: "--bw-badge-radius", kind: Kind::Dimension, tier: Tier::Component, description: "Corners.", values: ["var(--bw-radius-sm)", "var(--bw-radius-sm)", "var(--bw-radius-sm)", "var(--bw-radius-sm)"] },
    TokenInfo { path: "avatar.radius", variable: "--bw-avatar-radius", kind: Kind::Dimension, tier: Tier::Component, description: "Corners.", values: ["var(--bw-radius-full)", "var(--bw-radius-full)", "var(--bw-radius-full)", "var(--bw-radius-full)"] },
    TokenInfo { path: "gauge.fill", variable: "--bw-gauge-fill", kind: Kind::Color, tier: Tier::Component, description: "The filled part of a progress bar or a meter.", values: ["var(--bw-color-border-accent)", "var(--bw-color-border-accent)", "var(--bw-color-border-accent)", "var(--bw-color-border-accent)"] },
    TokenInfo { path: "gauge.thickness", variable: "--bw-gauge-thickness", kind: Kind::Dimension, tier: Tier::Component, description: "Its thickness.", values: ["var(--bw-space-2)", "var(--bw-space-2)", "var(--bw-space-2)", "var(--bw-space-2)"] },
    TokenInfo { path: "gauge.radius", variable: "--bw-gauge-radius", kind: Kind::Dimension, tier: Tier::Component, description: "Its corners.", values: ["var(--bw-radius-full)", "var(--bw-radius-full)", "var(--bw-radius-full)", "var(--bw-radius-full)"] },
    TokenInfo { path: "skeleton.radius", variable: "--bw-skeleton-radius", kind: Kind::Dimension, tier: Tier::Component, description: "Corners.", values: ["var(--bw-radius-sm)", "var(--bw-radius-sm)", "var(--bw-radius-sm)", "var(--bw-radius-sm)"] },
    TokenInfo { path: "drawer.size", variable: "--bw-drawer-size", kind: Kind::Dimension, tier: Tier::Component, description: "Width of a drawer at the start or the end.", values: ["24rem", "24rem", "24rem", "24rem"] },
    TokenInfo { path: "spinner.thickness", variable: "--bw-spinner-thickness", kind: Kind::Dimension, tier: Tier::Component, description: "Thickness of the ring.", values: ["var(--bw-border-width-thick)", "var(--bw-border-width-thick)", "var(--bw-border-width-thick)", "var(--bw-border-width-thick)"] },
    TokenInfo { path: "tabs.gap", variable: "--bw-tabs-gap", kind: Kind::Dimension, tier: Tier::Component, description: "Space between the list and the panel.", values: ["var(--bw-space-4)", "var(--bw-space-4)", "var(--bw-space-4)", "var(--bw-space-4)"] },
    TokenInfo { path: "tabs.divider.color", variable: "--bw-tabs-divider-color", kind: Kind::Color, tier: Tier::Component, description: "The line along the list.", values: ["var(--bw-color-border-subtle)", "var(--bw-color-border-subtle)", "var(--bw-color-border-subtle)", "var(--bw-color-border-subtle)"] },
    TokenInfo { path: "tabs.divider.width", variable: "--bw-tabs-divider-width", kind: Kind::Dimension, tier: Tier::Component, description: "Thickness of the line along the list.", values: ["var(--bw-border-width-thin)", "var(--bw-border-width-thin)", "var(--bw-border-width-thin)", "var(--bw-border-width-thin)"] },
    TokenInfo { path: "tabs.tab.text", variable: "--bw-tabs-tab-text", kind: Kind::Color, tier: Tier::Component, description: "Label of a tab.", values: ["var(--bw-color-text-muted)", "var(--bw-color-text-muted)", "var(--bw-color-text-muted)", "var(--bw-color-text-muted)"] },
    TokenInfo { path: "tabs.tab.selected-text", variable: "--bw-tabs-tab-selected-text", kind: Kind::Color, tier: Tier::Component, description: "Label of the selected tab.", values: ["var(--bw-color-text-default)", "var(--bw-color-text-default)", "var(--bw-color-text-default)", "var(--bw-color-text-default)"] },
    TokenInfo { path: "tabs.tab.selected-background", variable: "--bw-tabs-tab-selected-background", kind: Kind::Color, tier: Tier::Component, description: "Behind the selected tab, where the variant is underline.", values: ["var(--bw-color-transparent)", "var(--bw-color-transparent)", "var(--bw-color-transparent)", "var(--bw-color-transparent)"] },
    TokenInfo { path: "tabs.tab.font-weight", variable: "--bw-tabs-tab-font-weight", kind: Kind::FontWeight, tier: Tier::Component, description: "Weight of the labels.", values: ["var(--bw-font-weight-medium)", "var(--bw-font-weight-medium)", "var(--bw-font-weight-medium)", "var(--bw-font-weight-medium)"] },
    TokenInfo { path: "tabs.tab.padding", variable: "--bw-tabs-tab-padding", kind: Kind::Dimension, tier: Tier::Component, description: "Side padding of a tab.", values: ["var(--bw-space-3)", "var(--bw-space-3)", "var(--bw-space-3)", "var(--bw-space-3)"] },
    TokenInfo { path: "tabs.tab.radius", variable: "--bw-tabs-tab-radius", kind: Kind::Dimension, tier: Tier::Component, description: "Corners of a tab.", values: ["var(--bw-control-radius)", "var(--bw-control-radius)", "var(--bw-control-radius)", "var(--bw-control-radius)"] },
    TokenInfo { path: "tabs.indicator.color", variable: "--bw-tabs-indicator-color", kind: Kind::Color, tier: Tier::Component, description: "The underline.", values: ["var(--bw-color-border-accent)", "var(--bw-color-border-accent)", "var(--bw-color-border-accent)", "var(--bw-color-border-accent)"] },
    TokenInfo { path: "tabs.indicator.thickness", variable: "--bw-tabs-indicator-thickness", kind: Kind::Dimension, tier: Tier::Component, description: "Thickness of the underline.", values: ["var(--bw-border-width-thick)", "var(--bw-border-width-thick)", "var(--bw-border-width-thick)", "var(--bw-border-width-thick)"] },
    TokenInfo { path: "tabs.indicator.radius", variable: "--bw-tabs-indicator-radius", kind: Kind::Dimension, tier: Tier::Component, description: "Corners of the underline.", values: ["var(--bw-radius-full)", "var(--bw-radius-full)", "var(--bw-radius-full)", "var(--bw-radius-full)"] },
    TokenInfo { path: "tabs.indicator.duration", variable: "--bw-tabs-indicator-duration", kind: Kind::Duration, tier: Tier::Component, description: "How long the indicator glides.", values: ["var(--bw-duration-normal)", "var(--bw-duration-normal)", "var(--bw-duration-normal)", "var(--bw-duration-normal)"] },
    TokenInfo { path: "tabs.enclosed.border", variable: "--bw-tabs-enclosed-border", kind: Kind::Color, tier: Tier::Component, description: "Outline of enclosed tabs.", values: ["var(--bw-color-border-strong)", "var(--bw-color-border-strong)", "var(--bw-color-border-strong)", "var(--bw-color-border-strong)"] },
    TokenInfo { path: "tabs.pill.track", variable: "--bw-tabs-pill-track", kind: Kind::Color, tier: Tier::Component, description: "Behind pill tabs.", values: ["var(--bw-color-background-subtle)", "var(--bw-color-background-subtle)", "var(--bw-color-background-subtle)", "var(--bw-color-background-subtle)"] },
    TokenInfo { path: "tabs.pill.background", variable: "--bw-tabs-pill-background", kind: Kind::Color, tier: Tier::Component, description: "The selected pill.", values: ["var(--bw-color-background-raised)", "var(--bw-color-background-raised)", "var(--bw-color-background-raised)", "var(--bw-color-background-raised)"] },
    TokenInfo { path: "tabs.pill.border", variable: "--bw-tabs-pill-border", kind: Kind::Color, tier: Tier::Component, description: "Outline of the selected pill.", values: ["var(--bw-color-border-strong)", "var(--bw-color-border-strong)", "var(--bw-color-border-strong)", "var(--bw-color-border-strong)"] },
    TokenInfo { path: "tabs.pill.text", variable: "--bw-tabs-pill-text", kind: Kind::Color, tier: Tier::Component, description: "Label of the selected pill.", values: ["var(--bw-color-text-default)", "var(--bw-color-text-default)", "var(--bw-color-text-default)", "var(--bw-color-text-default)"] },
];
