//! Splits the input into lines, whichever system wrote it.

use std::io::{self, BufRead};

/// Each line is left as bytes, so that one in another encoding costs only that line.
pub fn read(mut input: impl BufRead) -> io::Result<impl Iterator<Item = io::Result<Vec<u8>>>> {
    // The start of a byte-order mark, or of an ASCII letter in a wide encoding.
    if let [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, ..] | [_, 0, ..] = input.fill_buf()? {
        return Err(io::Error::other("they are in UTF-16 or UTF-32; save them as UTF-8"));
    }
    Ok(input.split(b'\n').flat_map(|chunk| match chunk {
        Ok(chunk) => {
            let lines = chunk.strip_suffix(b"\r").unwrap_or(&chunk).split(|&byte| byte == b'\r');
            lines.map(|line| Ok(line.to_vec())).collect()
        }
        Err(error) => vec![Err(error)],
    }))
}
