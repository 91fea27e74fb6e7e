# shellcheck shell=sh
# Writes index.html for paper.sh. The page grows item by item, so it can be read during a long run.

page() {
    printf '%s\n' "$*" >>index.html
}

# page_begin VERSION
page_begin() {
    cat >index.html <<END
<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<title>The paper's tables and figures</title>
<style>
body { font: 16px/1.5 sans-serif; max-width: 56em; margin: 2em auto; padding: 0 1em }
h3 { margin-top: 2.5em }
img { display: block; max-width: 100%; max-height: 26em; margin-top: 1.5em }
pre { max-height: 28em; overflow: auto; padding: 0.5em; background: #f4f4f4 }
</style>
<h1>The paper's tables and figures</h1>
<p>W. Barsukow, <cite>Stationarity preservation and the low Mach number behaviour of the
Discontinuous Galerkin method on Cartesian grids</cite>, recomputed by $1.
Under each item is the command that made it, with links to its files.</p>
END
}

page_part() {
    page "<h2>$1</h2>"
}

page_item() {
    page "<h3>$1</h3>"
}

page_note() {
    page "<p>$*</p>"
}

page_text() {
    page "<pre>$(sed 's/&/\&amp;/g; s/</\&lt;/g' "$1")</pre>"
}

page_picture() {
    page "<img src=\"$1\" alt=\"${1%.png}\">"
}

page_command() {
    linked=$(echo "$*" | sed -E 's,[^ ]+\.(png|csv|tex),<a href="&">&</a>,g')
    page "<p><code>fsym $linked</code></p>"
}

page_end() {
    page "</html>"
}
