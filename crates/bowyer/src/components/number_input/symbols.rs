//! Reads a number as a locale writes it.

use crate::support::intl::plain_digits;

/// What a locale writes around and between digits.
#[derive(Debug)]
pub(super) struct Symbols {
    decimal: char,
    group: char,
    /// Currency signs, units and the like, which may be typed or left out.
    affixes: Vec<String>,
}

/// People type these marks with the nearest key that they have.
fn typed_form(mark: char) -> char {
    match mark {
        '’' | 'ʼ' => '\'',
        '−' | '–' | '－' => '-',
        '．' => '.',
        '，' => ',',
        '％' | '٪' => '%',
        _ if mark.is_whitespace() => ' ',
        _ => mark,
    }
}

fn plain(text: &str) -> String {
    plain_digits(text).chars().map(typed_form).collect::<String>().to_lowercase()
}

impl Symbols {
    /// From the pieces of some numbers that `Intl` has written. With none, they are those of English.
    pub(super) fn new(parts: &[(String, String)]) -> Self {
        let mark = |kind: &str| plain(&parts.iter().find(|(own, _)| own == kind)?.1).chars().next();
        let is_affix = |kind: &str| matches!(kind, "currency" | "percentSign" | "unit");
        let affixes =
            parts.iter().filter(|(kind, _)| is_affix(kind)).map(|(_, text)| plain(text)).collect();
        Self {
            decimal: mark("decimal").unwrap_or('.'),
            group: mark("group").unwrap_or(','),
            affixes,
        }
    }

    /// The number in Rust's spelling. Marks between thousands must be where thousands are, so that
    /// `1.5` in German is an error and not fifteen.
    pub(super) fn read(&self, text: &str) -> Option<String> {
        let text = plain(text);
        let longest = self
            .affixes
            .iter()
            .filter(|affix| text.contains(*affix))
            .max_by_key(|affix| affix.len());
        let text = longest.map_or(text.clone(), |affix| text.replacen(affix, "", 1));
        let text = text.trim();
        let (sign, text) = match text.strip_prefix('-') {
            Some(rest) => ("-", rest),
            None => ("", text.strip_prefix('+').unwrap_or(text)),
        };
        // A keypad has a point, whatever the language.
        let is_decimal = |mark: char| mark == self.decimal || mark == '.' && self.group != '.';
        let (whole, fraction) =
            text.trim_start().split_once(is_decimal).unwrap_or((text.trim_start(), ""));
        let groups = Vec::from_iter(whole.split(self.group));
        let is_grouped_well = match groups[..] {
            [first, ref middle @ .., last] => {
                (1..=3).contains(&first.len())
                    && !first.starts_with('0')
                    && middle.iter().all(|group| (2..=3).contains(&group.len()))
                    && last.len() == 3
            }
            _ => true,
        };
        let (whole, digits) = (groups.concat(), groups.concat() + fraction);
        let is_number = is_grouped_well
            && !digits.is_empty()
            && digits.bytes().all(|digit| digit.is_ascii_digit());
        is_number.then(|| [sign, "0", &whole, ".", fraction, "0"].concat())
    }
}

#[test]
fn numbers_are_read_as_their_locale_writes_them_and_never_guessed() {
    let read = |marks: [&str; 3], text: &str| {
        let parts = ["group", "decimal", "currency"]
            .into_iter()
            .zip(marks)
            .map(|(kind, mark)| (kind.into(), mark.into()));
        Symbols::new(&Vec::from_iter(parts)).read(text).map(|number| number.parse::<f64>().unwrap())
    };
    let [english, german, french, arabic] =
        [[",", ".", "$"], [".", ",", "€"], ["\u{202f}", ",", "€"], ["٬", "٫", "ج.م.\u{200f}"]];
    for (marks, text, number) in [
        (english, "-$1,234.5", -1234.5),
        (english, "12,34,567", 1_234_567.0),
        (english, ".5", 0.5),
        (english, "１２．", 12.0),
        (german, "1.234,5\u{a0}€", 1234.5),
        (french, "− 1 234.5", -1234.5),
        (arabic, "\u{200f}١٬٢٣٤٫٥ ج.م.", 1234.5),
    ] {
        assert_eq!(read(marks, text), Some(number), "{text}");
    }
    for text in
        ["1,5", "0,500", "1.2.3", "1e5", "--1", "-", "12 apples", "NaN", "€5", ",000", "1 2"]
    {
        assert_eq!(read(english, text), None, "{text}");
    }
    assert_eq!([read(german, "1.5"), read(german, "1,234.5")], [None, None]);
}
