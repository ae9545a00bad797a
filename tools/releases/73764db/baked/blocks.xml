<?xml version="1.0" encoding="UTF-8"?>
<font>
  <info face="Blocks" size="20" bold="0" italic="0" charset="" unicode="1" stretchH="100" smooth="1" aa="1" padding="2,2,2,2" spacing="0,0" outline="0"/>
  <common lineHeight="20" base="16" scaleW="34" scaleH="37" pages="1" packed="0" alphaChnl="0" redChnl="0" greenChnl="0" blueChnl="0"/>
  <pages>
    <page id="0" file="blocks.png"/>
  </pages>
  <distanceField fieldType="msdf" distanceRange="4"/>
  <chars count="5">
    <char id="32" x="0" y="0" width="0" height="0" xoffset="0" yoffset="16" xadvance="5" page="0" chnl="15" index="1" char=" "/>
    <char id="65" x="0" y="0" width="16" height="18" xoffset="-1" yoffset="0" xadvance="14" page="0" chnl="15" index="2" char="A"/>
    <char id="76" x="0" y="19" width="13" height="18" xoffset="0" yoffset="0" xadvance="12" page="0" chnl="15" index="4" char="L"/>
    <char id="86" x="17" y="0" width="16" height="18" xoffset="-1" yoffset="0" xadvance="14" page="0" chnl="15" index="5" char="V"/>
    <char id="95" x="14" y="19" width="20" height="8" xoffset="-1" yoffset="14" xadvance="18" page="0" chnl="15" index="6" char="_"/>
  </chars>
  <kernings count="1">
    <kerning first="65" second="86" amount="-2"/>
  </kernings>
</font>
