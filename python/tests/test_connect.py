def test_over_spark_connect(spark, project, monkeypatch):
    service = getattr(
        getattr(spark._jvm.org.apache.spark.sql.connect.service, "SparkConnectService$"), "MODULE$"
    )
    service.start(spark._jsc.sc())
    monkeypatch.setenv("SPARK_REMOTE", f"sc://127.0.0.1:{service.localPort()}")
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")
    project.load("connect")

    # A Connect client changes the state of PySpark, so it gets a process of its own.
    project.pytester.runpytest_subprocess("--showtable-accept").assert_outcomes(passed=1, failed=1)
    project.pytester.runpytest_subprocess("-k", "accept").assert_outcomes(passed=1)
