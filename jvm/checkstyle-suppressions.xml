<?xml version="1.0"?>
<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN"
  "https://checkstyle.org/dtds/suppressions_1_2.dtd">
<suppressions>
  <!-- A table reads best when its quotes open on the line of the call. -->
  <suppress checks="TextBlockGoogleStyleFormatting"/>
</suppressions>
