<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-linewright+json">
    <comment>Linewright design</comment>
    <comment xml:lang="de">Linewright-Entwurf</comment>
    <comment xml:lang="zh_CN">Linewright 设计</comment>
    <sub-class-of type="application/json"/>
    <icon name="linewright"/>
    <glob pattern="*.linewright"/>
    <!-- Plain JSON has the same pattern, and the content decides between the two. -->
    <glob pattern="*.json"/>
    <magic priority="85">
      <match type="string" offset="0:32" value='"format"'>
        <match type="string" offset="0:64" value='"line"'/>
      </match>
    </magic>
  </mime-type>
</mime-info>
