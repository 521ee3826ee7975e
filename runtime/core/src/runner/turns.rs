//! Which timers have gone before the pushed event that is next. They give way until it is taken.

/// A bit for each timer, by its id.
pub(super) struct Turns<Words> {
    words: Words,
    /// Whether a repeating timer is among them. Any that starts after it gives way too.
    pub has_repeated: bool,
}

impl<Words> Turns<Words> {
    pub fn new(words: Words) -> Self {
        Self { words, has_repeated: false }
    }
}

impl<Words: AsRef<[u32]> + AsMut<[u32]>> Turns<Words> {
    /// A nested machine of a generic type may have more timers than bits. Those that share one give
    /// way early, which starves nothing.
    #[inline]
    fn place(&self, timer: u32) -> (usize, u32) {
        ((timer / u32::BITS) as usize % self.words.as_ref().len(), 1 << (timer % u32::BITS))
    }

    #[inline]
    pub fn contains(&self, timer: u32) -> bool {
        let (word, bit) = self.place(timer);
        self.words.as_ref()[word] & bit != 0
    }

    #[inline]
    pub fn insert(&mut self, timer: u32) {
        let (word, bit) = self.place(timer);
        self.words.as_mut()[word] |= bit;
    }

    #[inline]
    pub fn clear(&mut self) {
        self.words.as_mut().fill(0);
        self.has_repeated = false;
    }
}
