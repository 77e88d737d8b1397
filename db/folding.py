"""Names as a search compares them."""

import unicodedata


def folded(text: str) -> str:
    """Without case or accents, in any script. The databases' own rules know only some."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text).casefold().replace("ı", "i")
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
