"""Tells a slip of the keyboard from another word, where an unknown name is no error in itself."""


def one_slip_apart(first: str, second: str) -> bool:
    """A letter more, a letter less, another letter, or two swapped."""
    at = next((index for index, (a, b) in enumerate(zip(first, second, strict=False)) if a != b), None)
    if at is None:
        return abs(len(first) - len(second)) == 1
    a, b = first[at:], second[at:]
    return a[1:] in (b, b[1:]) or a == b[1:] or a[1:2] + a[:1] + a[2:] == b
