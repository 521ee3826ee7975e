use crate::{empty_folder, failure, run, success};

#[test]
fn a_stored_release_is_narrowed_stepped_and_stored_again() {
    let path = empty_folder("release").join("release.txt");
    let release = |command: &str| {
        let arguments: Vec<_> =
            [path.to_str().unwrap()].into_iter().chain(command.split(' ')).collect();
        run("release", &arguments)
    };
    assert_eq!(release("draft 1.2.0"), success("Draft version=1.2.0\n"));
    assert_eq!(
        release("approve ann"),
        success("one more has to approve it\nDraft version=1.2.0 first=ann\n")
    );
    assert_eq!(release("approve ann"), failure("", "error: ann has approved it already\n"));
    assert_eq!(release("publish"), failure("", "error: the release is Draft, not Approved\n"));
    assert!(!release("draft 2.0.0").is_success);
    assert_eq!(release("approve bo"), success("Approved version=1.2.0 by=\"ann and bo\"\n"));
    assert_eq!(
        release("publish"),
        success(
            "approved by ann and bo\nuploading 1.2.0, signed with key 5eed\nPublished version=1.2.0\n"
        )
    );
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "Published version=1.2.0\n");
}
