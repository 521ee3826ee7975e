//! One rust-analyzer for all the tests, with a crate of one file open.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{ChildStdin, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use std::{env, fs, thread};

use serde_json::{Value, json};

/// Only there so that a server that hangs fails the test.
const PATIENCE: Duration = Duration::from_secs(900);

pub struct Server {
    input: ChildStdin,
    output: Receiver<Value>,
    pub uri: String,
    count: u64,
}

pub fn server() -> MutexGuard<'static, Server> {
    static SERVER: LazyLock<Mutex<Server>> = LazyLock::new(|| Mutex::new(Server::start()));
    SERVER.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Server {
    #[expect(clippy::zombie_processes, reason = "it ends with its input, when the tests do")]
    fn start() -> Self {
        let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("editor");
        let runtime = Path::new(env!("CARGO_MANIFEST_DIR")).join("runtime");
        let manifest = format!(
            "[package]\nname = 'user'\nedition = '2024'\n[workspace]\n\
             [dependencies]\nenumaton = {{ path = {runtime:?} }}\n"
        );
        fs::create_dir_all(root.join("src")).unwrap();
        fs::write(root.join("Cargo.toml"), manifest).unwrap();
        fs::write(root.join("src/lib.rs"), "").unwrap();
        fs::copy(runtime.with_file_name("Cargo.lock"), root.join("Cargo.lock")).unwrap();

        let mut child =
            Command::new(env::var_os("RUST_ANALYZER").unwrap_or("rust-analyzer".into()))
                .current_dir(&root)
                .stdin(Stdio::piped())
                .stdout(Stdio::piped())
                .stderr(fs::File::create(root.join("log")).unwrap())
                .spawn()
                .expect("rust-analyzer, or its path in RUST_ANALYZER");
        let (sender, output) = channel();
        let mut reader = BufReader::new(child.stdout.take().unwrap());
        thread::spawn(
            move || while receive(&mut reader).is_some_and(|got| sender.send(got).is_ok()) {},
        );
        let uri = format!("file://{}", root.join("src/lib.rs").display());
        let mut server = Self { input: child.stdin.take().unwrap(), output, uri, count: 0 };

        // What rustc would report on saving is the business of tests/ui.
        let settings = json!({ "checkOnSave": false, "cachePriming": { "enable": false } });
        let capabilities = json!({
            "general": { "positionEncodings": ["utf-8"] },
            "textDocument": {
                "hover": { "contentFormat": ["markdown"] },
                "completion": { "completionItem": { "snippetSupport": true } },
            },
            "experimental": { "serverStatusNotification": true },
        });
        let root = format!("file://{}", root.display());
        let start = json!({ "rootUri": root, "capabilities": capabilities, "initializationOptions": settings });
        server.request("initialize", start).unwrap();
        server.notify("initialized", json!({}));
        server.wait_for(&|message| message["params"]["quiescent"] == true);
        let document = json!({ "uri": server.uri, "languageId": "rust", "version": 0, "text": "" });
        server.notify("textDocument/didOpen", json!({ "textDocument": document }));
        server
    }

    pub fn show(&mut self, text: &str) {
        self.count += 1;
        let document = json!({ "uri": self.uri, "version": self.count });
        let change = json!({ "textDocument": document, "contentChanges": [{ "text": text }] });
        self.notify("textDocument/didChange", change);
    }

    /// The result, or the server's reason for having none.
    pub fn request(&mut self, method: &str, params: Value) -> Result<Value, String> {
        const CONTENT_MODIFIED: i64 = -32801;
        const SERVER_CANCELLED: i64 = -32802;
        loop {
            self.count += 1;
            let id = self.count;
            self.send(json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": params }));
            let mut reply = self.wait_for(&|reply| reply["id"] == id && reply["method"].is_null());
            match reply["error"]["code"].as_i64() {
                None => return Ok(reply["result"].take()),
                Some(CONTENT_MODIFIED | SERVER_CANCELLED) => {}
                Some(_) => return Err(reply["error"]["message"].to_string()),
            }
        }
    }

    fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({ "jsonrpc": "2.0", "method": method, "params": params }));
    }

    fn send(&mut self, message: Value) {
        let message = message.to_string();
        write!(self.input, "Content-Length: {}\r\n\r\n{message}", message.len()).unwrap();
    }

    fn wait_for(&mut self, is_wanted: &dyn Fn(&Value) -> bool) -> Value {
        loop {
            let message = self.output.recv_timeout(PATIENCE).expect("an answer from rust-analyzer");
            if is_wanted(&message) {
                return message;
            }
            if !message["method"].is_null() && !message["id"].is_null() {
                self.send(json!({ "jsonrpc": "2.0", "id": message["id"], "result": null }));
            }
        }
    }
}

fn receive(reader: &mut BufReader<impl Read>) -> Option<Value> {
    let mut headers = reader.lines().map_while(Result::ok).take_while(|line| !line.is_empty());
    let length = headers.find_map(|line| line.strip_prefix("Content-Length: ")?.parse().ok())?;
    headers.for_each(drop);
    let mut content = vec![0; length];
    reader.read_exact(&mut content).ok()?;
    serde_json::from_slice(&content).ok()
}
