"""Writing a table in each format, and loading it with the warnings that it gives."""

import io
import warnings
import zipfile
from xml.sax.saxutils import escape

import scipy.sparse as sp

import saddlekit as sk


def load(folder, content, name="t.txt", **options):
    """The data set, and its warnings as one text."""
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        data = sk.load_dataset(folder / name, **options)
    return data, "\n".join(str(warning.message) for warning in caught)


def dense(X):
    return X.toarray() if sp.issparse(X) else X


def zipped(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return stream.getvalue()


def saved(frame, kind, **options):
    stream = io.BytesIO()
    getattr(frame, f"to_{kind}")(stream, **options)
    return stream.getvalue()


def as_xls(rows):
    import xlwt

    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("rows")
    for i, row in enumerate(rows):
        for j, cell in enumerate(row):
            sheet.write(i, j, cell)
    book.save(stream)
    return stream.getvalue()


def as_ods(rows):
    def cell(value):
        kind = "string" if isinstance(value, str) else f'float" office:value="{value}'
        text = f"<text:p>{escape(str(value))}</text:p>"
        return f'<table:table-cell office:value-type="{kind}">{text}</table:table-cell>'

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    sheet = f'<office:spreadsheet><table:table table:name="rows">{body}</table:table>'
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest:manifest/>",
            "content.xml": f"<office:body>{sheet}</office:spreadsheet></office:body>",
        }
    )
