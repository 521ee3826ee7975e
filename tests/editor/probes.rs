//! What an editor asks, about a source in which `$` marks the cursor.

use serde_json::{Value, json};

use crate::server::server;

fn ask(source: &str, method: &str, mut params: Value) -> Result<Value, String> {
    let mut server = server();
    server.show(&source.replacen('$', "", 1));
    let before = source.split('$').next().unwrap();
    let column = before.rsplit('\n').next().unwrap().len();
    params["position"] = json!({ "line": before.matches('\n').count(), "character": column });
    params["textDocument"] = json!({ "uri": server.uri });
    server.request(&format!("textDocument/{method}"), params)
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn offset(text: &str, position: &Value) -> usize {
    let [line, column] = ["line", "character"].map(|key| position[key].as_u64().unwrap() as usize);
    text.split_inclusive('\n').take(line).map(str::len).sum::<usize>() + column
}

/// The distinct offsets at which some locations in the source start.
fn starts(source: &str, locations: &Value) -> Vec<usize> {
    let (text, uri) = (source.replacen('$', "", 1), server().uri.clone());
    let here = list(locations).iter().filter(|location| location["uri"] == uri);
    let mut starts: Vec<_> =
        here.map(|location| offset(&text, &location["range"]["start"])).collect();
    starts.sort_unstable();
    starts.dedup();
    starts
}

pub fn hover(source: &str) -> String {
    let hover = ask(source, "hover", json!({})).unwrap();
    hover["contents"]["value"].as_str().unwrap_or_default().to_owned()
}

/// For each place that the cursor leads to, the rest of its line.
pub fn definitions(source: &str) -> Vec<String> {
    let (text, found) =
        (source.replacen('$', "", 1), ask(source, "definition", json!({})).unwrap());
    let lines = starts(source, &found).into_iter().map(|start| text[start..].lines().next());
    lines.map(|line| line.unwrap_or_default().to_owned()).collect()
}

/// How many places there are, with the declaration.
pub fn references(source: &str) -> usize {
    let found = ask(source, "references", json!({ "context": { "includeDeclaration": true } }));
    starts(source, &found.unwrap()).len()
}

/// The names on offer.
pub fn completions(source: &str) -> Vec<String> {
    let found = ask(source, "completion", json!({})).unwrap();
    let labels = list(&found["items"]).iter().filter_map(|item| item["label"].as_str());
    labels.map(|label| label.split(['(', ' ']).next().unwrap().to_owned()).collect()
}

pub fn renamed(source: &str, name: &str) -> String {
    let change = match ask(source, "rename", json!({ "newName": name })) {
        Ok(change) => change,
        Err(refusal) => return refusal,
    };
    let original = source.replacen('$', "", 1);
    let mut edits: Vec<_> = list(&change["documentChanges"][0]["edits"])
        .iter()
        .map(|edit| {
            let [start, end] = ["start", "end"].map(|key| offset(&original, &edit["range"][key]));
            (start, end, edit["newText"].as_str().unwrap())
        })
        .collect();
    edits.sort_unstable();
    let mut text = original.clone();
    for (start, end, new) in edits.into_iter().rev() {
        text.replace_range(start..end, new);
    }
    text
}

/// The line and the message of each error and warning.
pub fn diagnostics(source: &str) -> Vec<(String, String)> {
    let found = ask(&format!("${source}"), "diagnostic", json!({})).unwrap();
    let serious = list(&found["items"]).iter().filter(|item| item["severity"].as_u64() < Some(3));
    let described = serious.map(|item| {
        let line = source.lines().nth(item["range"]["start"]["line"].as_u64().unwrap() as usize);
        (line.unwrap().trim().to_owned(), item["message"].as_str().unwrap().to_owned())
    });
    described.collect()
}
