-- One copy on a shelf.
CREATE TABLE books (
    id            BIGINT NOT NULL PRIMARY KEY,
    title         VARCHAR(200) NOT NULL,
    subtitle      VARCHAR(200)
);
-- A book that is out, or once was.
CREATE TABLE book_loans (
    id            BIGINT NOT NULL PRIMARY KEY,
    book_id       BIGINT NOT NULL REFERENCES books,
    due_on        DATE NOT NULL,
    returned_on   DATE
);
