//! Makes pages from the `index.html` that Trunk built, so that each has the team's own head.

use html_escape::encode_double_quoted_attribute as quoted;

pub(super) struct Template<'a>(pub(super) &'a str);

pub(super) struct Filling<'a> {
    pub(super) title: &'a str,
    /// `None` keeps the team's own.
    pub(super) description: Option<&'a str>,
    pub(super) body: &'a str,
    pub(super) is_front: bool,
    /// It changes whenever the shared files do, so that no cache keeps an old one.
    pub(super) version: u64,
}

/// Takes out each tag that starts so and holds one of these texts.
fn without_tags(html: &str, start: &str, texts: &[&str]) -> String {
    let mut pieces = html.split(start);
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |done, piece| match piece.split_once('>') {
        Some((tag, rest)) if texts.iter().any(|text| tag.contains(text)) => done + rest,
        _ => done + start + piece,
    })
}

/// The text before an element's content, and that from its end tag on.
fn around<'a>(html: &'a str, tag: &str) -> Option<(&'a str, &'a str, &'a str)> {
    let open =
        [">", " ", "\n"].iter().filter_map(|after| html.find(&format!("<{tag}{after}"))).min()?;
    let start = open + html[open..].find('>')? + 1;
    let end = start + html[start..].rfind(&format!("</{tag}>"))?;
    Some((&html[..start], &html[start..end], &html[end..]))
}

impl Template<'_> {
    pub(super) fn fill(
        &self,
        Filling { title, description, body, is_front, version }: Filling<'_>,
    ) -> Result<String, &'static str> {
        let (before, head, rest) =
            around(self.0, "head").ok_or("index.html needs a <head> and a </head>")?;
        let (between, old_body, after) =
            around(rest, "body").ok_or("index.html needs a <body> and a </body>")?;
        let mut head = around(head, "title").map_or(head.into(), |(start, _, end)| {
            [start, end].concat().replacen("<title></title>", "", 1)
        });
        let mut scripts =
            String::from_iter(old_body.match_indices("<script").filter_map(|(at, _)| {
                Some(&old_body[at..at + old_body[at..].find("</script>")? + 9])
            }));
        let own_description = head
            .split("<meta")
            .find(|tag| tag.contains("\"description\""))
            .and_then(|tag| tag.split("content=\"").nth(1)?.split('"').next());
        let description = description
            .map(|text| quoted(text).into_owned())
            .or(own_description.map(String::from))
            .unwrap_or_default();
        head = without_tags(
            &head,
            "<meta",
            &["\"description\"", "\"og:title\"", "\"og:description\"", "charset"],
        );
        [head, scripts] =
            [head, scripts].map(|html| html.replace("await init(", "await bws.watched(init)("));
        if !is_front {
            // The wasm waits until an example comes into view.
            head = without_tags(
                &without_tags(&head, "<link", &["modulepreload", "application/wasm"]),
                "<base",
                &[""],
            );
            [head, scripts] = [head, scripts]
                .map(|html| html.replace("<script type=\"module\"", "<script type=\"bws-later\""));
        }
        let (title, base) = (quoted(title), if is_front { "" } else { "<base href=\"../../\">" });
        let sheet = if is_front { "data-bws-until-started" } else { "data-bw-stylesheet" };
        Ok(format!(
            "{before}<meta charset=\"utf-8\">{base}<title>{title}</title><meta name=\"description\" content=\"{description}\">\
             <meta property=\"og:title\" content=\"{title}\"><meta property=\"og:description\" content=\"{description}\">\
             <meta property=\"og:type\" content=\"website\"><meta name=\"twitter:card\" content=\"summary\">\
             <link rel=\"stylesheet\" href=\"bowyer.css?{version:x}\" {sheet}><script src=\"site.js?{version:x}\"></script>{head}\
             <link rel=\"stylesheet\" href=\"site.css?{version:x}\" data-bws-site>{between}{body}{scripts}{after}"
        ))
    }
}

#[test]
fn a_page_has_its_own_title_as_text_and_does_not_load_the_wasm() {
    let template = Template(
        "<html><head><title>Old</title><meta name=\"description\" content=\"Ours\"><link rel=\"modulepreload\" href=\"a.js\"><link rel=\"icon\">\
         <script type=\"module\">go()</script></head><body class=\"a\"><noscript>No</noscript></body></html>",
    );
    let fill = |is_front| {
        template
            .fill(Filling {
                title: "<b>\"",
                description: None,
                body: "<main></main>",
                is_front,
                version: 1,
            })
            .unwrap()
    };
    let (front, page) = (fill(true), fill(false));
    assert!(
        front.contains("modulepreload")
            && front.contains("type=\"module\"")
            && !front.contains("<base")
    );
    for expected in [
        "<title>&lt;b&gt;&quot;</title>",
        "og:description\" content=\"Ours",
        "<link rel=\"icon\">",
        "bws-later",
        "<body class=\"a\"><main></main></body>",
    ] {
        assert!(page.contains(expected), "{expected} in {page}");
    }
    assert!(!page.contains("modulepreload") && !page.contains("Old"));
}
