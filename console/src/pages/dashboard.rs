use bowyer::prelude::*;
use yew::prelude::*;

use crate::server::{self, Access, Activity, TEAMS, User, counted};
use crate::store::PageProps;
use crate::style;

#[component]
pub(super) fn Dashboard(PageProps { store }: &PageProps) -> Html {
    let count = |fits: &dyn Fn(&User) -> bool| {
        Some(store.users.as_ref()?.iter().filter(|user| fits(user)).count())
    };
    let all = count(&|_| true);
    let figures = [
        ("Users", all),
        ("Admins", count(&|user| user.access == Access::Admin)),
        ("Suspended", count(&|user| !user.active)),
    ];
    let teams = TEAMS
        .map(|team| (team, count(&|user| user.teams.iter().any(|own| own == team)).unwrap_or(0)));
    let columns = vec![
        TableColumn::new("number", "Number", |line: &Activity| line.number).width(100),
        TableColumn::text("text", "Change", |line: &Activity| &line.text).sortable(false),
    ];
    html! {
        <>
            <div class={style::tiles()}>
                for (label, figure) in figures {
                    <Card>
                        <CardHeader>
                            <CardDescription>{ label }</CardDescription>
                            if let Some(figure) = figure {
                                <Text class={style::figure()}>{ NumberFormat::Decimal.format(figure as f64, None) }</Text>
                            } else {
                                <Skeleton><Text class={style::figure()}>{ "00,000" }</Text></Skeleton>
                            }
                        </CardHeader>
                    </Card>
                }
            </div>
            <Card>
                <CardHeader><CardTitle level={HeadingLevel::H2}>{ "Teams" }</CardTitle></CardHeader>
                <CardContent class={style::tiles()}>
                    for (label, size) in teams {
                        <Meter {label} value={size as f64} max={all.unwrap_or(1) as f64} value_label={counted(size)} />
                    }
                </CardContent>
            </Card>
            <Heading id="activity" looks_like={HeadingLevel::H3}>{ "Recent activity" }</Heading>
            <DataTable<Activity> aria_labelledby="activity" rows={TableRows::server(server::activity, |line| line.number)} {columns} page_size={5} />
        </>
    }
}
