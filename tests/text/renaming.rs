//! `rename_all` beside serde's.

use enumaton::Text;

#[test]
fn renaming_has_serdes_style_names_and_other_rules() {
    macro_rules! both {
        ($style:literal) => {{
            #[derive(Text, serde::Serialize)]
            #[text(rename_all = $style)]
            #[serde(rename_all = $style)]
            enum Name {
                HTTPServer,
                TLS13,
                X86_64,
            }

            Name::VARIANTS.map(|name| format!("{name} {}", serde_json::json!(name)))
        }};
    }

    assert_eq!(
        both!("snake_case"),
        [r#"http_server "h_t_t_p_server""#, r#"tls13 "t_l_s13""#, r#"x86_64 "x86_64""#]
    );
    assert_eq!(
        both!("camelCase"),
        [r#"httpServer "hTTPServer""#, r#"tls13 "tLS13""#, r#"x8664 "x86_64""#]
    );
}
