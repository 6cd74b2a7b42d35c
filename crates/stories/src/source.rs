//! A story's source, with the present values of its controls.

use crate::Story;
use crate::address::Address;
use crate::widgets::escape;

/// Where the macro left room for them, as it has highlighted that.
const CONTROLS: &str = "<span class=\"bws-comment\">/*controls*/</span>";

impl Story {
    /// As HTML.
    pub(crate) fn source_at(&self, address: &Address) -> String {
        let (mut variables, mut fields) = (String::new(), String::new());
        for control in self.controls() {
            let value = format!(
                "<span class=\"bws-string\">{}</span>",
                escape(&(control.code)(address.arg(&control)))
            );
            let name = if control.name == "type" { "r#type" } else { control.name };
            match control.prop_type {
                Some(annotation) => {
                    variables += &format!("\n    let {name}{} = {value};", escape(annotation));
                }
                None => fields += &format!("\n        {name}: {value},"),
            }
        }
        if !self.definition.args_pattern.is_empty() {
            variables += &format!(
                "\n    let {} = &amp;Options {{{fields}\n    }};",
                escape(self.definition.args_pattern)
            );
        }
        self.definition.source.replacen(
            CONTROLS,
            &variables.replace("\n    let ", "\n    <span class=\"bws-keyword\">let</span> "),
            1,
        )
    }
}
