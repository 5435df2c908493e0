//! The HTML report in headless Chromium.

mod common;

use common::{Folder, edited_reference};

/// Uses the filters, and puts what shows in the title.
const PROBE: &str = r##"<script>
const shown = selector => [...document.querySelectorAll(selector)].filter(it => it.offsetParent).length;
const choose = (id, value) => Object.assign(document.getElementById(id), {value}).dispatchEvent(new Event("change"));
const counts = () => [shown("article"), shown("#cases tr.pass"), shown("#cases tr.fail")];
const found = {title: document.title, all: counts(), marked: document.querySelectorAll("article svg").length,
  overflow: document.documentElement.scrollWidth > innerWidth, fetched: performance.getEntriesByType("resource").length};
choose("verdict", "fail"); found.failed = counts();
choose("verdict", "pass"); found.passed = counts();
choose("verdict", ""); choose("clause", "10.2.3.6"); found.other_clause = counts();
choose("clause", "10.2.3.7"); found.own_clause = counts();
document.body.textContent = "FOUND" + JSON.stringify(found).replaceAll("<", "[").replaceAll(">", "]") + "FOUND";
</script>"##;

#[test]
#[ignore = "needs Chromium"]
fn the_filters_work_and_the_systems_text_does_not_run() {
    let folder = Folder::new();
    let name = "<script>document.title=1337<\\/script><img src=x onerror=document.title=1337>";
    let driver = edited_reference(
        "s/\"t16_ms\":400/\"t16_ms\":800/",
        &format!("s/mcspec reference/{name}/"),
        "",
    );
    folder.write("driver.sh", driver);
    folder.run("mcspec certify --role participating --no-profile --tags 'not @generated and not @random' -- sh driver.sh").ends(1);
    folder.write("probed.html", folder.read("mcspec-report/index.html") + PROBE);
    let page = folder.run(
        "timeout 60 chromium --headless --disable-gpu --disable-quic --no-first-run --disable-sync \
         --disable-background-networking --disable-component-update --user-data-dir=profile \
         $([ $(id -u) = 0 ] && echo --no-sandbox) --window-size=900,900 --dump-dom file://$PWD/probed.html",
    );
    let found: serde_json::Value =
        serde_json::from_str(page.ends(0).stdout.split("FOUND").nth(1).unwrap()).unwrap();
    let report = folder.report();
    let cases = |verdict: &str| {
        report["cases"].as_array().unwrap().iter().filter(|it| it["verdict"] == verdict).count()
    };
    assert!(found["title"].as_str().unwrap().contains("[script]document.title=1337"), "{found}");
    assert_eq!(found["all"], serde_json::json!([1, cases("pass"), cases("fail")]));
    assert_eq!(found["failed"], serde_json::json!([1, 0, cases("fail")]));
    assert_eq!(found["passed"], serde_json::json!([0, cases("pass"), 0]));
    assert!(
        found["other_clause"][0] == 0
            && found["own_clause"][0] == 1
            && found["own_clause"][2] == cases("fail"),
        "{found}"
    );
    assert!(found["marked"] != 0 && found["overflow"] == false && found["fetched"] == 0, "{found}");
}
