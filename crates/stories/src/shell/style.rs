use stylist::{StyleSource, css};

pub(super) fn sheet() -> StyleSource {
    css!(
        r#"
        body { margin: 0; }
        html:has(.bws-page[data-bw-mode="dark"]) { color-scheme: dark; }
        html:has(.bws-page:is([data-bw-mode="light"], [data-bw-mode="high-contrast"])) { color-scheme: light; }
        .bws-page {
            min-block-size: 100dvh;
            font-size: var(--bw-font-size-sm);
            line-height: 1.5;
            -webkit-font-smoothing: antialiased;
        }
        .bws-shell { display: grid; grid-template-columns: 15.5rem minmax(0, 1fr); min-block-size: 100dvh; }

        .bws-sidebar {
            position: sticky;
            top: 0;
            display: flex;
            flex-direction: column;
            block-size: 100dvh;
            border-inline-end: 1px solid var(--bw-color-border-subtle);
            background: var(--bw-color-background-surface);
        }
        .bws-brand {
            display: flex;
            align-items: center;
            justify-content: space-between;
            padding: var(--bw-space-5) var(--bw-space-6) var(--bw-space-2);
            font-size: var(--bw-font-size-xl);
            font-weight: var(--bw-font-weight-bold);
            letter-spacing: -0.02em;
        }
        .bws-opener { display: none; letter-spacing: normal; }
        .bws-sidebar nav { padding: 0 var(--bw-space-3) var(--bw-space-6); overflow: auto; scrollbar-width: thin; scrollbar-color: var(--bw-color-border-default) transparent; }
        .bws-sidebar p { margin: var(--bw-space-5) var(--bw-space-3) var(--bw-space-1); font-weight: var(--bw-font-weight-semibold); }
        .bws-sidebar ul { margin: 0; padding: 0; list-style: none; }
        .bws-link {
            display: flex;
            justify-content: flex-start;
            min-block-size: var(--bw-space-8);
            padding-inline: calc(var(--bw-space-3) - 1px);
            outline-offset: -2px;
            color: var(--bw-color-text-muted);
            font-weight: var(--bw-font-weight-regular);
        }
        .bws-link[aria-current] {
            background: var(--bw-color-background-accent);
            color: var(--bw-color-text-accent);
            font-weight: var(--bw-font-weight-semibold);
        }

        .bws-main { box-sizing: border-box; inline-size: 100%; max-inline-size: 60rem; margin-inline: auto; padding: var(--bw-space-10); outline: 0; }
        .bws-heading h1 {
            margin: 0;
            font-size: var(--bw-font-size-3xl);
            font-weight: var(--bw-font-weight-semibold);
            line-height: var(--bw-font-line-height-3xl);
            letter-spacing: -0.025em;
        }
        .bws-heading span { display: block; color: var(--bw-color-text-accent); font-size: var(--bw-font-size-sm); line-height: 2; letter-spacing: normal; }
        .bws-heading p { max-inline-size: 42rem; margin: var(--bw-space-2) 0 var(--bw-space-6); color: var(--bw-color-text-muted); font-size: var(--bw-font-size-md); }
        .bws-frame { border: 1px solid var(--bw-color-border-subtle); border-radius: var(--bw-radius-xl); box-shadow: var(--bw-shadow-sm); }
        .bws-toolbar {
            justify-content: space-between;
            padding: var(--bw-space-2);
            border-block-end: 1px solid var(--bw-color-border-subtle);
            border-radius: calc(var(--bw-radius-xl) - 1px) calc(var(--bw-radius-xl) - 1px) 0 0;
            background: var(--bw-color-background-surface);
        }
        .bws-toolbar, .bws-toolbar > div { display: flex; flex-wrap: wrap; gap: var(--bw-space-1); }
        .bws-themes { inline-size: 100%; }
        .bws-frame .bws-canvas { border-radius: 0 0 calc(var(--bw-radius-xl) - 1px) calc(var(--bw-radius-xl) - 1px); }
        .bws-alone .bws-canvas { box-sizing: border-box; min-block-size: 100dvh; }
        .bws-notice {
            margin: 0;
            padding: var(--bw-space-2) var(--bw-space-4);
            background: var(--bw-color-background-warning);
            color: var(--bw-color-text-warning);
        }
        .bws-canvas { min-block-size: 16rem; padding: var(--bw-space-10); overflow-wrap: break-word; }

        @media (max-width: 48rem) {
            .bws-shell { display: block; }
            .bws-sidebar { position: static; block-size: auto; border: 0; border-block-end: 1px solid var(--bw-color-border-subtle); }
            .bws-brand { padding: var(--bw-space-2) var(--bw-space-4); }
            .bws-opener { display: inline-flex; }
            .bws-sidebar nav:not([data-open]) { display: none; }
            .bws-main, .bws-canvas { padding: var(--bw-space-4); }
        }
        @media (forced-colors: active) {
            .bws-link:not([aria-current]) { border-color: Canvas; }
        }
        "#
    )
}
