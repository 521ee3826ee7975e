enum Light {
    #[on(Next => Green)]
    Red,
    #[on(Next => Red)]
    Green,
}
